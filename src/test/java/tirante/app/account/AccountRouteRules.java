package tirante.app.account;

import org.springframework.beans.factory.annotation.Autowired;
import tirante.app.account.access.ApiTokens;
import tirante.app.account.access.Invitations;
import tirante.app.account.access.TestPeople;
import tirante.app.account.team.Role;
import tirante.support.RouteRules;
import tirante.support.Routes;
import tirante.support.Someone;

class AccountRouteRules implements RouteRules {
    @Autowired
    private TestPeople people;

    @Autowired
    private Invitations invitations;

    @Autowired
    private ApiTokens tokens;

    @Override
    public void state(Routes routes) {
        Someone owner = routes.owner();
        Someone colleague = people.colleague(owner, Role.VIEWER);

        routes.open("GET /login", "POST /login/resume", "GET /signup", "POST /signup", "POST /api/v1/accounts");
        routes.open("POST /login").param("email", owner.email()).param("password", owner.password());
        routes.open("POST /api/v1/tokens");
        // The secret is what guards these; OneTimeLinkTest covers it.
        routes.open("GET /invitations/{secret}", "GET /setup/{secret}", "GET /reset/{secret}");
        routes.open("POST /invitations/{secret}", "POST /setup/{secret}", "POST /reset/{secret}");

        routes.loggedIn("GET /account", "GET /account/password", "GET /account/tokens", "GET /teams");
        routes.loggedIn("POST /account", "POST /account/password", "POST /account/tokens", "POST /teams")
                .param("name", "Name");
        routes.loggedIn("GET /api/v1/teams", "DELETE /api/v1/tokens/current");
        routes.variable("token", tokens.of(owner.person()).get(0).id());
        routes.author("POST /account/tokens/{token}/revoke");

        invitations.toJoin(owner.person(), owner.team(), Role.VIEWER, "");
        routes.variable("id", owner.team());
        routes.variable("colleague", colleague.id());
        routes.variable("invitation", invitations.pending(owner.team()).get(0).id());
        routes.team(Role.VIEWER, "GET /teams/{id}");
        routes.team(
                        Role.OWNER,
                        "POST /teams/{id}",
                        "POST /teams/{id}/people/{colleague}/role",
                        "POST /teams/{id}/people/{colleague}/remove",
                        "GET /teams/{id}/invitations",
                        "POST /teams/{id}/invitations",
                        "POST /teams/{id}/invitations/{invitation}/withdraw")
                .param("name", "Name")
                .param("role", Role.OWNER);

        invitations.toSignUp(people.administrator().person(), "");
        routes.variable("id", colleague.id());
        routes.variable("invitation", invitations.pending(null).get(0).id());
        routes.administrator(
                "GET /admin",
                "GET /admin/people/{id}",
                "POST /admin/people/{id}/roles",
                "POST /admin/people/{id}/disable",
                "POST /admin/people/{id}/enable",
                "POST /admin/people/{id}/reset-link",
                "GET /admin/invitations",
                "POST /admin/invitations",
                "POST /admin/invitations/{invitation}/withdraw");
    }
}
