package tirante.app.account;

import static org.assertj.core.api.Assertions.assertThat;
import static org.springframework.test.web.servlet.request.MockMvcRequestBuilders.post;
import static org.springframework.test.web.servlet.result.MockMvcResultMatchers.status;

import java.util.List;
import java.util.Map;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.Test;
import tirante.app.account.access.TestPeople;
import tirante.app.account.team.Role;
import tirante.support.AppTest;
import tirante.support.Someone;
import tools.jackson.databind.json.JsonMapper;

class AccountFormsTest extends AppTest {
    private static final String PASSWORD = "long enough";

    private List<String> signUpErrors(String name, String email, String password) throws Exception {
        String answer = mvc.perform(post("/api/v1/accounts")
                        .header("Accept-Language", "en")
                        .content(JsonMapper.shared()
                                .writeValueAsBytes(Map.of("name", name, "email", email, "password", password))))
                .andExpect(status().isUnprocessableContent())
                .andReturn()
                .getResponse()
                .getContentAsString();
        return JsonMapper.shared()
                .readTree(answer)
                .get("errors")
                .valueStream()
                .map(error -> error.get("field").asString() + ": "
                        + error.get("message").asString())
                .toList();
    }

    @Test
    void eachWrongFieldGetsOneErrorInTheOrderOfTheForm() throws Exception {
        assertThat(signUpErrors(" \t", "x".repeat(255), " ".repeat(80)))
                .containsExactly(
                        "name: Type a name.",
                        "email: Use at most 254 characters.",
                        "password: Use at least 8 characters.");
    }

    @Test
    void aTakenEmailIsReportedWithTheOtherErrors() throws Exception {
        String taken = " " + people.someone("Owner A").email().replace("person", "PERSON");

        assertThat(signUpErrors("x".repeat(121), taken, "ã".repeat(37)))
                .containsExactly(
                        "name: Use at most 120 characters.",
                        "email: This email already has an account. Log in with it.",
                        "password: Use at most 72 characters; an accented letter counts as two.");
    }

    @Test
    void aPasswordsLengthIsCountedInCodePoints() throws Exception {
        assertThat(signUpErrors("Owner A", TestPeople.newEmail(), "🔩".repeat(7)))
                .containsExactly("password: Use at least 8 characters.");
    }

    @Test
    void aRejectedFormKeepsTheTextAsTypedButNotThePassword() throws Exception {
        Document page = Jsoup.parse(mvc.perform(post("/signup")
                        .with(Someone.stranger())
                        .param("email", " No At Sign")
                        .param("password", PASSWORD))
                .andExpect(status().isUnprocessableContent())
                .andReturn()
                .getResponse()
                .getContentAsString());

        assertThat(page.select("[aria-invalid]").eachAttr("aria-describedby"))
                .containsExactly("name-error", "email-error");
        assertThat(page.select(".field .error").eachAttr("id")).containsExactly("name-error", "email-error");
        assertThat(page.expectFirst("#email").val()).isEqualTo(" No At Sign");
        assertThat(page.html()).doesNotContain(PASSWORD);
    }

    @Test
    void aRefusalComesBeforeTheErrorsOfFields() throws Exception {
        Someone owner = people.someone("Owner A");
        Someone viewer = people.colleague(owner, Role.VIEWER);

        mvc.perform(post("/teams/" + owner.team()).with(viewer.login())).andExpect(status().isForbidden());
        mvc.perform(post("/teams/" + owner.team() + "/invitations")
                        .with(viewer.login())
                        .param("role", "VIEWER")
                        .param("name", "x".repeat(121)))
                .andExpect(status().isForbidden());
        for (String link : List.of("/reset/0", "/invitations/0", "/setup/0")) {
            mvc.perform(post(link).with(Someone.stranger())).andExpect(status().isGone());
        }
    }
}
