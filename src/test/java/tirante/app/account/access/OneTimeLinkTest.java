package tirante.app.account.access;

import static org.assertj.core.api.Assertions.assertThat;
import static org.springframework.test.web.servlet.request.MockMvcRequestBuilders.get;
import static org.springframework.test.web.servlet.request.MockMvcRequestBuilders.post;
import static org.springframework.test.web.servlet.result.MockMvcResultMatchers.redirectedUrl;
import static org.springframework.test.web.servlet.result.MockMvcResultMatchers.status;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.jdbc.core.simple.JdbcClient;
import tirante.app.account.Person;
import tirante.app.account.team.Role;
import tirante.app.account.team.Team;
import tirante.app.account.team.Teams;
import tirante.support.AppTest;
import tirante.support.Someone;
import tirante.support.Surfer;

public class OneTimeLinkTest extends AppTest {
    @Autowired
    private Invitations invitations;

    @Autowired
    private Teams teams;

    @Autowired
    private Administration administration;

    @Autowired
    private FirstAdministrator firstAdministrator;

    @Autowired
    private JdbcClient sql;

    private String invite(Someone by, UUID team, Role role) {
        return "/invitations/" + invitations.toJoin(by.person(), team, role, "");
    }

    private void assertGone(String link) throws Exception {
        mvc.perform(get(link)).andExpect(status().isGone());
        mvc.perform(post(link).with(people.someone("Owner C").login())).andExpect(status().isGone());
    }

    @Test
    void anInvitationGivesItsRoleOnce() throws Exception {
        Someone owner = people.someone("Owner A");
        Someone guest = people.someone("Viewer B");
        String link = invite(owner, owner.team(), Role.VIEWER);

        mvc.perform(post(link).with(owner.login()));
        mvc.perform(post(link).param("role", "OWNER").with(guest.login())).andExpect(redirectedUrl("/projects"));

        assertThat(teams.find(owner.person(), owner.team())).map(Team::role).contains(Role.OWNER);
        assertThat(teams.find(guest.person(), owner.team())).map(Team::role).contains(Role.VIEWER);
        assertGone(link);
    }

    @Test
    void ofThoseWhoRaceForAnInvitationOneGetsIn() throws Exception {
        Someone owner = people.someone("Owner A");
        String link = invite(owner, owner.team(), Role.VIEWER);
        List<Callable<Integer>> racers = Stream.generate(() -> people.someone("Viewer B"))
                .limit(4)
                .<Callable<Integer>>map(guest -> () -> mvc.perform(post(link).with(guest.login()))
                        .andReturn()
                        .getResponse()
                        .getStatus())
                .toList();

        ExecutorService threads = Executors.newFixedThreadPool(racers.size());
        List<Integer> statuses = new ArrayList<>();
        for (Future<Integer> status : threads.invokeAll(racers)) {
            statuses.add(status.get());
        }
        threads.shutdown();

        assertThat(statuses).containsExactlyInAnyOrder(302, 410, 410, 410);
    }

    @Test
    void aFailedSignUpDoesNotUseTheInvitationUp() throws IOException {
        Someone owner = people.someone("Owner A");
        String link = invite(owner, owner.team(), Role.ENGINEER);
        Surfer guest = new Surfer(url("")).open(link);

        guest.submit(link, Map.of("name", "Engineer B", "email", TestPeople.newEmail(), "password", "short"));
        assertThat(guest.status()).isEqualTo(422);
        guest.submit(link, Map.of("password", "long enough"));

        assertThat(guest.open("/teams").page().select(".entries li").eachText()).contains("Owner A Engineer");
    }

    @Test
    void anInvitationEndsWhenItExpiresOrIsWithdrawnOrItsMakerLeaves() throws Exception {
        Someone owner = people.someone("Owner A");
        Someone other = people.colleague(owner, Role.OWNER);

        String withdrawn = invite(owner, owner.team(), Role.VIEWER);
        invitations.withdraw(
                owner.team(), invitations.pending(owner.team()).get(0).id());
        String keptForLater = invite(other, owner.team(), Role.OWNER);
        teams.remove(owner.person(), owner.team(), other.id());
        assertGone(withdrawn);
        assertGone(keptForLater);

        String expired = invite(owner, owner.team(), Role.VIEWER);
        sql.sql("update one_time_link set expires_at = expires_at - interval '7' day where team_id = ?")
                .param(owner.team())
                .update();
        assertGone(expired);
    }

    @Test
    void aLinkServesOnlyItsOwnPurpose() throws Exception {
        Someone owner = people.someone("Owner A");
        String link = invite(owner, owner.team(), Role.VIEWER);

        assertGone(link.replace("invitations", "setup"));
        assertGone(link.replace("invitations", "reset"));
    }

    @Test
    void aResetLinkSetsThePasswordAndEndsLoginsAndTokens() throws Exception {
        Person administrator = people.administrator().person();
        Someone owner = people.someone("Owner A");
        String replaced = "/reset/" + administration.resetLink(administrator, owner.id());
        String link = "/reset/" + administration.resetLink(administrator, owner.id());
        Surfer surfer = new Surfer(url("")).open(link);
        assertGone(replaced);

        assertThat(surfer.submit(link, Map.of("password", "short")).status()).isEqualTo(422);
        surfer.submit(link, Map.of("password", "the new password"));

        assertThat(surfer.open("/account").page().text()).contains(owner.email());
        assertThat(new Surfer(url("")).logIn(owner.email(), "the new password").path())
                .isEqualTo("/projects");
        mvc.perform(get("/account").with(owner.login())).andExpect(status().isFound());
        mvc.perform(get("/api/v1/teams").with(owner.bearer())).andExpect(status().isUnauthorized());
        assertGone(link);
    }

    @Test
    void theFirstAdministratorLinkUsedEndsTheOthers() throws Exception {
        Someone owner = people.someone("Owner A");
        String ofAnotherNode = "/setup/" + firstAdministrator.newLink();
        String link = "/setup/" + firstAdministrator.newLink();

        mvc.perform(post(link).with(owner.login())).andExpect(redirectedUrl("/admin"));

        mvc.perform(get("/admin").with(owner.login())).andExpect(status().isOk());
        assertGone(link);
        assertGone(ofAnotherNode);
    }
}
