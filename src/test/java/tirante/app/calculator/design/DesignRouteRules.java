package tirante.app.calculator.design;

import tirante.support.RouteRules;
import tirante.support.Routes;

class DesignRouteRules implements RouteRules {
    @Override
    public void state(Routes routes) {
        routes.open("GET /design", "POST /design", "POST /design/live", "GET /design/fixes", "POST /api/v1/design");
        routes.open("GET /reference", "GET /reference/steels", "GET /reference/bolts", "GET /reference/names");
        routes.open("GET /reference/open").param("section", "L 50 x 5");
    }
}
