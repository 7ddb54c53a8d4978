package tirante.app.account.access;

import static org.assertj.core.api.Assertions.assertThat;
import static org.springframework.test.web.servlet.request.MockMvcRequestBuilders.post;
import static org.springframework.test.web.servlet.result.MockMvcResultMatchers.header;
import static org.springframework.test.web.servlet.result.MockMvcResultMatchers.status;

import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.http.HttpHeaders;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.test.web.servlet.ResultActions;
import tirante.app.account.Secrets;
import tirante.support.AppTest;
import tirante.support.Someone;

class ThrottleTest extends AppTest {
    private static final AtomicInteger ADDRESSES = new AtomicInteger();

    @Autowired
    private LoginThrottle throttle;

    @Autowired
    private JdbcClient sql;

    /** Only ever a label on a mock request, from the range kept for documentation. */
    private static String newAddress() {
        return "192.0.2." + ADDRESSES.incrementAndGet();
    }

    private int login(Someone someone, String password, String address) throws Exception {
        return mvc.perform(post("/login")
                        .remoteAddress(address)
                        .param("email", someone.email())
                        .param("password", password)
                        .with(Someone.stranger()))
                .andReturn()
                .getResponse()
                .getStatus();
    }

    private ResultActions token(Someone someone, String password, String address) throws Exception {
        return mvc.perform(post("/api/v1/tokens")
                .remoteAddress(address)
                .content("{\"email\": \"%s\", \"password\": \"%s\"}".formatted(someone.email(), password)));
    }

    @Test
    void fiveFailuresStopThatPersonAtThatAddressForFifteenMinutes() throws Exception {
        Someone owner = people.someone("Owner A");
        Someone neighbour = people.someone("Owner B");
        String office = newAddress();
        for (int i = 0; i < 3; i++) {
            assertThat(login(owner, "a guess", office)).isEqualTo(401);
        }
        for (int i = 0; i < 2; i++) {
            token(owner, "a guess", office).andExpect(status().isUnauthorized());
        }

        assertThat(login(owner, owner.password(), office)).isEqualTo(429);
        token(owner, owner.password(), office)
                .andExpect(status().isTooManyRequests())
                .andExpect(header().string(HttpHeaders.RETRY_AFTER, "900"));
        assertThat(login(neighbour, neighbour.password(), office)).isEqualTo(302);
        assertThat(login(owner, owner.password(), newAddress())).isEqualTo(302);

        sql.sql("update login_attempt set made_at = made_at - interval '15' minute where address_hash = ?")
                .param(Secrets.hash(office))
                .update();
        assertThat(login(owner, owner.password(), office)).isEqualTo(302);
    }

    @Test
    void guessesFromManyAddressesStopOnlyUnknownAddresses() throws Exception {
        Someone owner = people.someone("Owner A");
        String home = newAddress();
        login(owner, owner.password(), home);
        for (int i = 0; i < 30; i++) {
            throttle.record(owner.email(), newAddress(), false);
        }

        assertThat(login(owner, owner.password(), newAddress())).isEqualTo(429);
        assertThat(login(owner, owner.password(), home)).isEqualTo(302);
    }

    @Test
    void guessesAtManyAccountsStopOnlyNewcomersToThatAddress() throws Exception {
        Someone regular = people.someone("Owner A");
        Someone newcomer = people.someone("Owner B");
        String office = newAddress();
        login(regular, regular.password(), office);
        for (int i = 0; i < 100; i++) {
            throttle.record(TestPeople.newEmail(), office, false);
        }
        throttle.forgetOldAttempts();

        assertThat(login(newcomer, newcomer.password(), office)).isEqualTo(429);
        assertThat(login(regular, regular.password(), office)).isEqualTo(302);
    }
}
