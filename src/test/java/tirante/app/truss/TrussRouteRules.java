package tirante.app.truss;

import tirante.support.RouteRules;
import tirante.support.Routes;

class TrussRouteRules implements RouteRules {
    @Override
    public void state(Routes routes) {
        routes.open("GET /truss", "POST /truss", "POST /truss/live", "POST /truss/memo", "POST /truss/document");
        routes.open(
                "POST /api/v1/truss",
                "POST /api/v1/truss/design",
                "POST /api/v1/truss/memo",
                "POST /api/v1/truss/generate",
                "POST /api/v1/truss/read");
    }
}
