package tirante.app.account.access;

import static org.assertj.core.api.Assertions.assertThat;
import static org.springframework.test.web.servlet.request.MockMvcRequestBuilders.get;
import static org.springframework.test.web.servlet.request.MockMvcRequestBuilders.post;
import static org.springframework.test.web.servlet.result.MockMvcResultMatchers.status;

import org.junit.jupiter.api.Test;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.test.web.servlet.ResultActions;
import tirante.app.account.team.Role;
import tirante.support.AppTest;
import tirante.support.Someone;
import tirante.support.Surfer;

class AdministrationTest extends AppTest {
    @Autowired
    private Invitations invitations;

    @Autowired
    private Administration administration;

    private ResultActions act(Someone administrator, Someone on, String action) throws Exception {
        return mvc.perform(post("/admin/people/" + on.id() + "/" + action).with(administrator.login()));
    }

    @Test
    void disablingEndsLoginsTokensAndLinksForGood() throws Exception {
        Someone administrator = people.administrator();
        Someone owner = people.someone("Owner A");
        String invitation = invitations.toJoin(owner.person(), owner.team(), Role.OWNER, "");

        act(administrator, owner, "disable");
        Surfer surfer = new Surfer(url("")).logIn(owner.email(), owner.password());
        assertThat(surfer.page().select(".problem").text()).startsWith("This account is disabled");
        act(administrator, owner, "reset-link").andExpect(status().isConflict());
        act(administrator, owner, "enable");

        mvc.perform(get("/account").with(owner.login())).andExpect(status().isFound());
        mvc.perform(get("/api/v1/teams").with(owner.bearer())).andExpect(status().isUnauthorized());
        mvc.perform(get("/invitations/" + invitation)).andExpect(status().isGone());
        assertThat(surfer.logIn(owner.email(), owner.password()).path()).isEqualTo("/projects");
    }

    @Test
    void aRoleHoldsFromTheNextRequest() throws Exception {
        Someone administrator = people.administrator();
        Someone owner = people.someone("Owner A");

        act(administrator, owner, "roles?instructor=true");
        mvc.perform(get("/teach/no/such/page/here").with(owner.login())).andExpect(status().isNotFound());
        act(administrator, owner, "roles");
        mvc.perform(get("/teach/no/such/page/here").with(owner.login())).andExpect(status().isForbidden());
    }

    @Test
    void anAdministratorCannotLockThemselvesOut() throws Exception {
        Someone administrator = people.administrator();

        act(administrator, administrator, "disable").andExpect(status().isConflict());
        act(administrator, administrator, "roles").andExpect(status().isConflict());
    }

    @Test
    void theSearchTakesWildcardsAsText() {
        Someone owner = people.someone("Owner 100% A");

        assertThat(administration.search("R 100%", -1))
                .extracting(Administration.Account::person)
                .containsExactly(owner.person());
        assertThat(administration.search("owner%a", 0)).isEmpty();
    }
}
