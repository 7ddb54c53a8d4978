package tirante.app.help;

import static org.assertj.core.api.Assertions.assertThat;
import static org.springframework.test.web.servlet.request.MockMvcRequestBuilders.get;
import static org.springframework.test.web.servlet.result.MockMvcResultMatchers.status;

import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.http.HttpHeaders;
import tirante.app.editor.form.FormField;
import tirante.app.editor.form.FormFields;
import tirante.app.editor.view.FieldTopic;
import tirante.support.AppTest;

class HelpPagesTest extends AppTest {
    private Document open(String address, String language) throws Exception {
        return Jsoup.parse(mvc.perform(get(address).header(HttpHeaders.ACCEPT_LANGUAGE, language))
                .andExpect(status().isOk())
                .andReturn()
                .getResponse()
                .getContentAsString());
    }

    @ParameterizedTest
    @ValueSource(strings = {"pt-BR", "en"})
    void everyLinkAndPictureLeadsSomewhere(String language) throws Exception {
        Map<String, Document> pages = new HashMap<>();
        for (HelpPage page : HelpPage.values()) {
            pages.put(page.address(), open(page.address(), language));
        }
        for (Document page : pages.values()) {
            for (String link : page.select("article a:not([href^=https])").eachAttr("href")) {
                String[] parts = link.split("#", -1);
                Document target = parts[0].isEmpty() ? page : pages.get(parts[0]);
                assertThat(target).as(link).isNotNull();
                assertThat(parts.length == 1 || target.getElementById(parts[1]) != null)
                        .as(link)
                        .isTrue();
            }
            for (String picture : page.select("article img").eachAttr("src")) {
                mvc.perform(get(picture)).andExpect(status().isOk());
            }
        }
    }

    @Test
    void theRulesNameChecksAsASheetDoesAndLeaveOutTheJavaClasses() throws Exception {
        assertThat(open("/help/rules", "en").select("tr").eachText()).contains("5.2.2 a Gross yield Ag fy/γa1.");
        assertThat(open("/help/rules", "pt-BR").select("tr").eachText())
                .contains("5.2.2 a Escoamento da seção bruta Ag fy/γa1.");
    }

    @Test
    void everyFieldTopicHasItsFieldsAndASketch() throws Exception {
        List<String> keys = FormFields.all().stream().map(FormField::key).toList();
        for (FieldTopic topic : FieldTopic.values()) {
            assertThat(topic.fields()).isSubsetOf(keys);
            assertThat(open("/help/topics/" + topic.key(), "pt-BR").select("img[src$=.svg]"))
                    .as(topic.key())
                    .hasSize(1);
        }
    }

    @Test
    void aSheetLinksItsUnconfirmedRulesAndAMemoSaysWhereTheyAre() throws Exception {
        Document calculator = open("/", "en");
        assertThat(calculator.expectFirst(".unconfirmed-note a").attr("href")).isEqualTo("/help/rules");
        Document memo = open(
                URLDecoder.decode(calculator.expectFirst("#export-memo").attr("href"), StandardCharsets.UTF_8), "en");
        assertThat(memo.text()).contains("Help › Rules (/help/rules)");
        assertThat(memo.select("a[href^=/]")).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"/help/architecture", "/help/topics/none", "/help/images/none.png"})
    void whatIsNoHelpPageIsNotFound(String address) throws Exception {
        mvc.perform(get(address)).andExpect(status().isNotFound());
    }
}
