package tirante.app.account;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.springframework.test.web.servlet.request.MockMvcRequestBuilders.get;
import static org.springframework.test.web.servlet.result.MockMvcResultMatchers.status;

import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.jdbc.core.JdbcTemplate;
import tirante.app.account.team.Team;
import tirante.app.account.team.Teams;
import tirante.engine.text.InvalidInputException;
import tirante.support.AppTest;
import tirante.support.Someone;

class AccountStorageTest extends AppTest {
    @Autowired
    private Teams teams;

    @Autowired
    private JdbcTemplate jdbc;

    @Test
    void teamsSortWithoutRegardToCaseOrAccents() {
        Someone owner = people.someone("Owner A");
        Stream.of("Zeta", "Água", "beta").forEach(name -> teams.create(owner.person(), name));

        assertThat(teams.of(owner.person())).extracting(Team::name).containsExactly("Owner A", "Água", "beta", "Zeta");
    }

    @Test
    void onePersonOwnsAtMostAHundredTeams() {
        Someone owner = people.someone("Owner A");
        IntStream.range(1, 100).forEach(number -> teams.create(owner.person(), "Team " + number));

        assertThatThrownBy(() -> teams.create(owner.person(), "One more")).isInstanceOf(InvalidInputException.class);
    }

    /** A hundredth of the 12 hours that a login lasts is 7.2 minutes. */
    @ParameterizedTest
    @CsvSource({"7, false", "8, true"})
    void theUseOfALoginIsStoredOnlyNowAndThen(int idleMinutes, boolean stored) throws Exception {
        Someone owner = people.someone("Owner A");
        long lastUse = System.currentTimeMillis() - idleMinutes * 60_000L;
        jdbc.update("update spring_session set last_access_time = ? where session_id = ?", lastUse, owner.sessionId());

        mvc.perform(get("/projects").with(owner.login())).andExpect(status().isOk());

        assertThat(jdbc.queryForObject(
                        "select last_access_time > ? from spring_session where session_id = ?",
                        Boolean.class,
                        lastUse,
                        owner.sessionId()))
                .isEqualTo(stored);
    }
}
