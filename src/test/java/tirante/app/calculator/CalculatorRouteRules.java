package tirante.app.calculator;

import tirante.support.RouteRules;
import tirante.support.Routes;

class CalculatorRouteRules implements RouteRules {
    @Override
    public void state(Routes routes) {
        routes.open(
                "GET /",
                "POST /calculator",
                "POST /calculator/live",
                "GET /calculator/memo",
                "GET /calculator/what-if",
                "GET /calculator/editions",
                "POST /api/v1/check",
                "POST /api/v1/memo");
    }
}
