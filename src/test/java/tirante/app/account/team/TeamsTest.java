package tirante.app.account.team;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.springframework.test.web.servlet.request.MockMvcRequestBuilders.get;
import static org.springframework.test.web.servlet.result.MockMvcResultMatchers.redirectedUrl;
import static org.springframework.test.web.servlet.result.MockMvcResultMatchers.status;

import java.util.UUID;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.Test;
import org.springframework.beans.factory.annotation.Autowired;
import tirante.app.account.Person;
import tirante.app.web.RefusedException;
import tirante.support.AppTest;
import tirante.support.Someone;

class TeamsTest extends AppTest {
    @Autowired
    private Teams teams;

    private static void assertRefused(int status, ThrowingCallable action) {
        assertThatThrownBy(action)
                .isInstanceOfSatisfying(
                        RefusedException.class,
                        refusal -> assertThat(refusal.getStatusCode().value()).isEqualTo(status));
    }

    @Test
    void anOutsiderIsToldNothingAndALowRoleIsRefused() {
        Someone owner = people.someone("Owner A");
        Person viewer = people.colleague(owner, Role.VIEWER).person();
        Person outsider = people.someone("Owner C").person();

        assertThat(teams.require(viewer, owner.team(), Role.VIEWER))
                .isEqualTo(new Team(owner.team(), "Owner A", Role.VIEWER));
        assertRefused(403, () -> teams.require(viewer, owner.team(), Role.ENGINEER));
        assertRefused(404, () -> teams.require(outsider, owner.team(), Role.VIEWER));
    }

    @Test
    void theOwnTeamComesFirstAndTheRestByName() {
        Person person = people.someone("Owner A").person();
        teams.create(person, "bridges");
        teams.create(person, "Annex");

        assertThat(teams.of(person)).extracting(Team::name).containsExactly("Owner A", "Annex", "bridges");
    }

    @Test
    void aTeamAlwaysKeepsAnOwner() {
        Person first = people.someone("Owner A").person();
        Someone second = people.someone("Owner B");
        UUID team = teams.create(first, "Office").id();
        people.join(second, team, Role.ENGINEER);

        assertRefused(409, () -> teams.remove(first, team, first.id()));
        assertRefused(409, () -> teams.assign(first, team, first.id(), Role.VIEWER));
        teams.assign(first, team, second.id(), Role.OWNER);
        teams.remove(first, team, first.id());

        assertThat(teams.find(first, team)).isEmpty();
    }

    @Test
    void nobodyLosesTheTeamOfTheirOwn() {
        Someone owner = people.someone("Owner A");
        Person other = people.colleague(owner, Role.OWNER).person();

        assertRefused(409, () -> teams.remove(other, owner.team(), owner.id()));
        assertRefused(409, () -> teams.assign(other, owner.team(), owner.id(), Role.ENGINEER));
    }

    @Test
    void pagesKnowOnlyTheLoginAndTheApiOnlyTheToken() throws Exception {
        Someone owner = people.someone("Owner A");

        mvc.perform(get("/teams/malformed").with(owner.login())).andExpect(status().isNotFound());
        mvc.perform(get("/teams").with(owner.bearer())).andExpect(redirectedUrl("/login?next=%2Fteams"));
        mvc.perform(get("/api/v1/teams/none").with(owner.bearer())).andExpect(status().isNotFound());
        mvc.perform(get("/api/v1/teams").with(owner.login())).andExpect(status().isUnauthorized());
    }
}
