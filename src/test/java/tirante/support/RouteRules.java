package tirante.support;

/**
 * Who may use the routes of one feature. RouteAccessIT finds every implementation, autowires it, and fails on a
 * mapped route that none of them states.
 */
public interface RouteRules {
    /** Makes what the routes act on, as {@code routes.owner()}, and states their rules. Called once for each of two owners. */
    void state(Routes routes) throws Exception;
}
