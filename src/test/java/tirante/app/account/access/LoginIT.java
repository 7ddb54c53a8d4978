package tirante.app.account.access;

import static org.assertj.core.api.Assertions.assertThat;
import static org.springframework.test.web.servlet.request.MockMvcRequestBuilders.get;
import static org.springframework.test.web.servlet.request.MockMvcRequestBuilders.post;
import static org.springframework.test.web.servlet.result.MockMvcResultMatchers.redirectedUrl;
import static org.springframework.test.web.servlet.result.MockMvcResultMatchers.status;

import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jsoup.Connection;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.http.HttpHeaders;
import org.springframework.jdbc.core.simple.JdbcClient;
import tirante.app.account.security.CarriedForm;
import tirante.app.account.security.FormTokens;
import tirante.app.account.security.SessionCookie;
import tirante.support.AppTest;
import tirante.support.Someone;
import tirante.support.Surfer;

class LoginIT extends AppTest {
    @Autowired
    private JdbcClient sql;

    private Surfer loggedIn(Someone someone) throws IOException {
        return new Surfer(url("")).logIn(someone.email(), someone.password());
    }

    @Test
    void signingUpLogsInAndMakesATeam() throws IOException {
        String email = TestPeople.newEmail();
        Surfer surfer = new Surfer(url("")).open("/signup?next=/teams");

        surfer.submit(
                "/signup",
                Map.of("name", " Owner \0 A ", "email", email.toUpperCase(Locale.ROOT), "password", "long enough"));

        assertThat(surfer.path()).isEqualTo("/teams");
        assertThat(surfer.page().select(".entries li").text()).isEqualTo("Owner A Your personal team Owner");
        assertThat(sql.sql("select password_hash from person where email = ?")
                        .param(email)
                        .query(String.class)
                        .single())
                .startsWith("{bcrypt}");
    }

    @Test
    void aWrongSignUpNamesEveryFieldAndKeepsAllButThePassword() throws IOException {
        String taken = people.someone("Owner A").email();
        Surfer surfer = new Surfer(url("")).open("/signup");

        surfer.submit("/signup", Map.of("name", "x".repeat(121), "email", taken, "password", "short"));

        assertThat(surfer.status()).isEqualTo(422);
        assertThat(surfer.page().select("[aria-invalid]").eachAttr("name"))
                .containsExactly("name", "email", "password");
        assertThat(surfer.page().expectFirst("#email").val()).isEqualTo(taken);
        assertThat(surfer.page().expectFirst("#password").val()).isEmpty();
    }

    @Test
    void aLoginLeadsBackToThePageThatAskedForIt() throws IOException {
        Someone owner = people.someone("Owner A");
        Surfer surfer = new Surfer(url("")).open("/account/tokens?a=b%20c&d=1");

        surfer.submit("/login", Map.of("email", owner.email(), "password", "not this one"));
        assertThat(surfer.status()).isEqualTo(401);
        surfer.submit("/login", Map.of("password", owner.password()));

        assertThat(surfer.path()).isEqualTo("/account/tokens?a=b%20c&d=1");
    }

    @ParameterizedTest
    @ValueSource(strings = {"//example.test", "/\\example.test", "https://example.test", "/\t/example.test", "/{a}"})
    void aLoginNeverLeadsToAnotherHost(String next) throws Exception {
        mvc.perform(get("/login")
                        .param("next", next)
                        .with(people.someone("Owner A").login()))
                .andExpect(redirectedUrl("/projects"));
    }

    @Test
    void aLoginGetsANewSessionInAGuardedCookie() throws Exception {
        Someone owner = people.someone("Owner A");

        String cookie = mvc.perform(post("/login")
                        .secure(true)
                        .param("email", owner.email())
                        .param("password", owner.password())
                        .with(owner.login()))
                .andReturn()
                .getResponse()
                .getHeader(HttpHeaders.SET_COOKIE);

        assertThat(cookie)
                .contains(SessionCookie.NAME, "HttpOnly", "Secure", "SameSite=Lax")
                .doesNotContain(owner.sessionId());
        mvc.perform(get("/account").with(owner.login())).andExpect(status().isFound());
    }

    @Test
    void loggingOutEndsTheSessionOnTheServer() throws Exception {
        Someone owner = people.someone("Owner A");

        mvc.perform(post("/logout").with(owner.loginWithoutCsrfToken())).andExpect(status().isForbidden());
        mvc.perform(post("/logout").with(owner.login())).andExpect(redirectedUrl("/login?out"));

        mvc.perform(get("/account").with(owner.login())).andExpect(status().isFound());
    }

    @Test
    void aNewPasswordEndsOtherLoginsAndTokensButNotThisLogin() throws Exception {
        Someone owner = people.someone("Owner A");
        Surfer surfer = loggedIn(owner).open("/account/password");

        surfer.submit("/password", Map.of("currentPassword", "a guess", "password", "the new password"));
        assertThat(surfer.page().select("[aria-invalid]").eachAttr("name")).containsExactly("currentPassword");
        surfer.submit("/password", Map.of("currentPassword", owner.password(), "password", "the new password"));

        assertThat(surfer.page().select(".flash").text()).startsWith("Password changed");
        mvc.perform(get("/account").with(owner.login())).andExpect(status().isFound());
        mvc.perform(get("/api/v1/teams").with(owner.bearer())).andExpect(status().isUnauthorized());
        assertThat(loggedIn(owner).status()).isEqualTo(401);
        assertThat(new Surfer(url("")).logIn(owner.email(), "the new password").path())
                .isEqualTo("/projects");
    }

    @Test
    void aFormOutlivesItsLoginAndAWrongPassword() throws IOException {
        Someone owner = people.someone("Owner A");
        String name = "Pontes & <b>\"Vãos\"</b> 100%";
        Surfer surfer = loggedIn(owner).open("/teams");
        surfer.forgetCookie(SessionCookie.NAME);

        surfer.submit("/teams", Map.of("name", name));
        assertThat(surfer.status()).isEqualTo(401);
        assertThat(surfer.response().cookies()).doesNotContainKey(SessionCookie.NAME);
        surfer.submit("/login", Map.of("email", owner.email(), "password", "not this one"));
        surfer.submit("/login", Map.of("password", owner.password()));
        assertThat(sql.sql("select id from team where name = ?")
                        .param(name)
                        .query()
                        .singleColumn())
                .isEmpty();
        surfer.submit("/teams", Map.of());

        assertThat(surfer.page().select("h1").text()).isEqualTo(name);
    }

    @Test
    void aFormOutlivesItsCsrfToken() throws IOException {
        Surfer surfer = loggedIn(people.someone("Owner A")).open("/teams");
        surfer.forgetCookie(FormTokens.COOKIE);

        surfer.submit("/teams", Map.of("name", "Bridges"));
        assertThat(surfer.page().select("h1").text()).isEqualTo("Not saved yet");
        surfer.submit("/teams", Map.of());

        assertThat(surfer.page().select("h1").text()).isEqualTo("Bridges");
    }

    @Test
    void aFormIsCarriedThroughASignUp() throws IOException {
        Surfer surfer = new Surfer(url(""));
        surfer.send(surfer.request("/teams")
                .method(Connection.Method.POST)
                .header("Origin", url(""))
                .data("name", "Bridges"));

        surfer.submit("/signup", Map.of());
        surfer.submit("/signup", Map.of("name", "Owner A", "email", TestPeople.newEmail(), "password", "long enough"));
        surfer.submit("/teams", Map.of());

        assertThat(surfer.page().select("h1").text()).isEqualTo("Bridges");
    }

    @Test
    void aPasswordIsNeverCarried() throws IOException {
        Someone owner = people.someone("Owner A");
        Surfer surfer = loggedIn(owner).open("/account/password");
        surfer.forgetCookie(SessionCookie.NAME);

        surfer.submit("/password", Map.of("currentPassword", owner.password(), "password", "the new password"));

        assertThat(surfer.path()).isEqualTo("/login?next=%2Faccount%2Fpassword");
        assertThat(surfer.page().select("[name=carried]")).isEmpty();
    }

    @Test
    void aFormFromElsewhereIsNeitherTakenNorCarried() throws Exception {
        Someone owner = people.someone("Owner A");
        String packed = new CarriedForm("/teams", List.of(new CarriedForm.Field("name", "Planted"))).packed();

        mvc.perform(post("/teams").header("Sec-Fetch-Site", "same-site").with(owner.login()))
                .andExpect(status().isForbidden());
        mvc.perform(post("/teams").header("Origin", "https://example.test").with(owner.loginWithoutCsrfToken()))
                .andExpect(status().isForbidden());
        mvc.perform(post("/login").param("carried", packed)).andExpect(status().isForbidden());
        mvc.perform(get("/login").param("carried", packed).with(owner.login())).andExpect(redirectedUrl("/projects"));
        for (String page : List.of("/login", "/signup")) {
            assertThat(new Surfer(url(""))
                            .open(page + "?carried=" + packed)
                            .page()
                            .select("[name=carried]"))
                    .isEmpty();
        }
        assertThat(CarriedForm.unpack(new CarriedForm("//example.test", List.of()).packed()))
                .isEmpty();
    }
}
