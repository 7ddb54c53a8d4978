package tirante.app.help;

import tirante.support.RouteRules;
import tirante.support.Routes;

class HelpRouteRules implements RouteRules {
    @Override
    public void state(Routes routes) {
        routes.variable("name", "rules");
        routes.variable("id", "holes");
        routes.open("GET /help", "GET /help/{name}", "GET /help/topics/{id}");
    }
}
