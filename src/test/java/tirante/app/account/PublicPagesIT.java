package tirante.app.account;

import static org.assertj.core.api.Assertions.assertThat;
import static org.springframework.test.web.servlet.request.MockMvcRequestBuilders.get;
import static org.springframework.test.web.servlet.request.MockMvcRequestBuilders.post;
import static org.springframework.test.web.servlet.result.MockMvcResultMatchers.header;

import com.zaxxer.hikari.HikariDataSource;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.jsoup.Connection;
import org.jsoup.Connection.Method;
import org.jsoup.Connection.Response;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.http.HttpHeaders;
import org.springframework.http.MediaType;
import tirante.app.account.security.SessionCookie;
import tirante.app.web.ContentPolicy;
import tirante.support.AppTest;
import tirante.support.Someone;
import tirante.support.Surfer;

class PublicPagesIT extends AppTest {
    private static final String MEMBER = """
            {"section": {"shape": "plate", "b": 100, "t": 10}, "steel": {"fy": 250, "fu": 400},
             "connection": {"type": "butt"}}
            """;

    @Autowired
    private HikariDataSource pool;

    @Test
    void needNeitherASessionNorTheDatabase() throws Exception {
        Someone owner = people.someone("Owner A");
        Surfer stranger = new Surfer(url(""));
        Surfer known = new Surfer(url("")).logIn(owner.email(), owner.password());
        List<Connection> requests = new ArrayList<>();
        for (String page : List.of("/", "/design", "/reference", "/login", "/signup", "/api/docs")) {
            requests.add(stranger.request(page));
        }
        requests.add(known.request("/css/base.css"));
        for (String route : List.of("/api/v1/check", "/api/v1/memo")) {
            requests.add(known.request(route)
                    .method(Method.POST)
                    .header("Authorization", "Bearer " + owner.token())
                    .header("Content-Type", "application/json")
                    .requestBody(MEMBER));
        }

        // With every connection taken, a request that wanted one would fail.
        List<AutoCloseable> taken = new ArrayList<>();
        try {
            while (taken.size() < pool.getMaximumPoolSize()) {
                taken.add(pool.getConnection());
            }
            for (Connection request : requests) {
                Response response = request.execute().readFully();
                assertThat(response.statusCode()).as(response.url().getPath()).isEqualTo(200);
                assertThat(response.cookies()).doesNotContainKey(SessionCookie.NAME);
            }
        } finally {
            for (AutoCloseable connection : taken) {
                connection.close();
            }
        }
    }

    @Test
    void aBrowserMayKeepAStylesheetButNotAPage() throws Exception {
        mvc.perform(get("/css/base.css"))
                .andExpect(header().string(HttpHeaders.CACHE_CONTROL, "no-cache"))
                .andExpect(header().exists(HttpHeaders.LAST_MODIFIED));
        assertThat(mvc.perform(get("/account").with(people.someone("Owner A").login()))
                        .andReturn()
                        .getResponse()
                        .getHeader(HttpHeaders.CACHE_CONTROL))
                .contains("no-store");
    }

    @ParameterizedTest
    @ValueSource(strings = {"/no/such/page", "/actuator", "/actuator/env", "/h2-console", "/projectsx"})
    void anUnknownAddressGetsThe404PageWithTheSecurityHeaders(String address) throws IOException {
        Surfer surfer = new Surfer(url("")).open(address);

        assertThat(surfer.status()).isEqualTo(404);
        assertThat(surfer.page().select("h1").text()).isEqualTo("Not found");
        assertThat(surfer.response().header(ContentPolicy.HEADER))
                .contains("default-src 'none'")
                .doesNotContain("unsafe");
        assertThat(surfer.response().header("X-Content-Type-Options")).isEqualTo("nosniff");
        assertThat(surfer.response().header("Referrer-Policy")).isEqualTo("same-origin");
    }

    @Test
    void aMemoGetsItsOwnPolicyInPlaceOfThePages() throws Exception {
        mvc.perform(post("/api/v1/memo").contentType(MediaType.APPLICATION_JSON).content(MEMBER))
                .andExpect(header().stringValues(ContentPolicy.HEADER, ContentPolicy.DOCUMENT));
    }

    @Test
    void anErrorPageStillKnowsWhoIsLoggedIn() throws IOException {
        Someone owner = people.someone("Owner A");

        Surfer surfer =
                new Surfer(url("")).logIn(owner.email(), owner.password()).open("/admin");

        assertThat(surfer.status()).isEqualTo(403);
        assertThat(surfer.page().select("#account-menu summary").text()).isEqualTo("Owner A");
    }
}
