package tirante.app.operation;

import tirante.support.RouteRules;
import tirante.support.Routes;

class OperationRouteRules implements RouteRules {
    @Override
    public void state(Routes routes) {
        routes.open("GET /error", "GET /actuator/health", "GET /actuator/health/**");
        routes.open("GET /api/docs", "GET /v3/api-docs", "GET /v3/api-docs.yaml");
        routes.administrator("GET /admin/backup", "POST /admin/backup");
    }
}
