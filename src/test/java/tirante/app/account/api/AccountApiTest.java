package tirante.app.account.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.hamcrest.Matchers.containsInAnyOrder;
import static org.springframework.test.web.servlet.request.MockMvcRequestBuilders.delete;
import static org.springframework.test.web.servlet.request.MockMvcRequestBuilders.get;
import static org.springframework.test.web.servlet.request.MockMvcRequestBuilders.post;
import static org.springframework.test.web.servlet.result.MockMvcResultMatchers.content;
import static org.springframework.test.web.servlet.result.MockMvcResultMatchers.header;
import static org.springframework.test.web.servlet.result.MockMvcResultMatchers.jsonPath;
import static org.springframework.test.web.servlet.result.MockMvcResultMatchers.status;

import java.util.List;
import java.util.Map;
import org.jsoup.Connection;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.http.HttpHeaders;
import org.springframework.http.MediaType;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.mock.web.MockHttpServletResponse;
import org.springframework.test.web.servlet.ResultActions;
import tirante.app.account.Secrets;
import tirante.app.account.VerifiedLogin;
import tirante.app.account.access.ApiTokens;
import tirante.app.account.access.TestPeople;
import tirante.support.AppTest;
import tirante.support.Someone;
import tirante.support.Surfer;
import tools.jackson.databind.json.JsonMapper;

class AccountApiTest extends AppTest {
    @Autowired
    private JdbcClient sql;

    @Autowired
    private ApiTokens tokens;

    private ResultActions send(String route, Map<String, ?> body) throws Exception {
        return mvc.perform(post("/api/v1" + route)
                .contentType(MediaType.APPLICATION_JSON)
                .content(JsonMapper.shared().writeValueAsBytes(body)));
    }

    @Test
    void anAccountGetsATokenThatIsStoredHashedAndCanBeRevoked() throws Exception {
        String email = TestPeople.newEmail();
        send("/accounts", Map.of("name", "Owner A", "email", email, "password", "long enough"))
                .andExpect(status().isCreated())
                .andExpect(jsonPath("$.email").value(email))
                .andExpect(jsonPath("$.password").doesNotExist());
        MockHttpServletResponse issued = send("/tokens", Map.of("email", email, "password", "long enough"))
                .andExpect(status().isCreated())
                .andReturn()
                .getResponse();
        String token = JsonMapper.shared()
                .readTree(issued.getContentAsString())
                .path("token")
                .asString();

        assertThat(issued.getHeader(HttpHeaders.SET_COOKIE)).isNull();
        assertThat(sql.sql("select * from api_token").query().listOfRows().toString())
                .contains(Secrets.hash(token))
                .doesNotContain(token);
        mvc.perform(get("/api/v1/teams").header("Authorization", "bearer " + token))
                .andExpect(jsonPath("$.items[0].role").value("owner"));
        mvc.perform(delete("/api/v1/tokens/current").header("Authorization", "Bearer " + token))
                .andExpect(status().isNoContent());
        mvc.perform(get("/api/v1/teams").header("Authorization", "Bearer " + token))
                .andExpect(status().isUnauthorized());
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "Bearer", "Bearer tirante_0", "Basic YTpi"})
    void aMissingOrBadTokenIsAProblemDocument(String authorization) throws Exception {
        mvc.perform(get("/api/v1/projects/1/members")
                        .header("Authorization", authorization)
                        .header("Accept-Language", "en"))
                .andExpect(status().isUnauthorized())
                .andExpect(header().string("WWW-Authenticate", "Bearer"))
                .andExpect(content().contentType(MediaType.APPLICATION_PROBLEM_JSON))
                .andExpect(jsonPath("$.title").value("Login needed"));
    }

    @Test
    void aTokenIssuedOnAPasswordThatHasSinceChangedIsWorthless() {
        Someone owner = people.someone("Owner A");

        assertThat(tokens.holder(tokens.issue(new VerifiedLogin(owner.id(), 0), "")))
                .contains(owner.person());
        assertThat(tokens.holder(tokens.issue(new VerifiedLogin(owner.id(), -1), "")))
                .isEmpty();
    }

    @Test
    void anUnknownEmailAndAWrongPasswordReadTheSame() throws Exception {
        for (String email : List.of(people.someone("Owner A").email(), TestPeople.newEmail(), "\0")) {
            for (String password : List.of("", "x".repeat(200))) {
                send("/tokens", Map.of("email", email, "password", password))
                        .andExpect(status().isUnauthorized())
                        .andExpect(jsonPath("$.detail").value("E-mail ou senha incorretos."));
            }
        }
    }

    @Test
    void jsonSentAsAFormIsStillRead() throws Exception {
        Someone owner = people.someone("Owner A");
        Surfer curl = new Surfer(url(""));

        curl.send(curl.request("/api/v1/tokens")
                .method(Connection.Method.POST)
                .header("Content-Type", MediaType.APPLICATION_FORM_URLENCODED_VALUE)
                .requestBody("{\"email\": \"%s\", \"password\": \"%s\"}".formatted(owner.email(), owner.password())));

        assertThat(curl.status()).isEqualTo(201);
    }

    @Test
    void badInputNamesEveryField() throws Exception {
        send("/accounts", Map.of("name", " ", "email", "no at sign", "password", "ã".repeat(37)))
                .andExpect(status().isUnprocessableContent())
                .andExpect(jsonPath("$.errors[*].field", containsInAnyOrder("name", "email", "password")));
        send("/accounts", Map.of("name", 5, "password", "long enough", "administrator", true))
                .andExpect(status().isUnprocessableContent())
                .andExpect(jsonPath("$.errors[*].field", containsInAnyOrder("name", "email", "administrator")));
        send("/accounts", Map.of("name", "x".repeat(9000))).andExpect(status().isContentTooLarge());
        for (String body : List.of("", "[]", "{", "null")) {
            mvc.perform(post("/api/v1/tokens").content(body)).andExpect(status().isBadRequest());
        }
    }
}
