package tirante.app.calculator.reference;

import static org.assertj.core.api.Assertions.assertThat;
import static org.springframework.test.web.servlet.request.MockMvcRequestBuilders.get;
import static org.springframework.test.web.servlet.result.MockMvcResultMatchers.status;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.stream.Stream;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.Test;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.mock.web.MockHttpServletRequest;
import org.springframework.mock.web.MockHttpServletResponse;
import org.springframework.test.web.servlet.assertj.MockMvcTester;
import tirante.app.calculator.design.SearchGate;
import tirante.engine.catalog.Catalog;
import tirante.engine.nbr8800.Nbr8800;
import tirante.engine.section.Profile;
import tirante.engine.sheet.Verdict;
import tirante.support.AppTest;

class ReferenceIT extends AppTest {
    @Autowired
    private SearchGate gate;

    private Document search(String text) throws Exception {
        return Jsoup.parse(mvc.perform(get("/reference").param("q", text).header("Accept-Language", "pt-BR"))
                .andExpect(status().isOk())
                .andReturn()
                .getResponse()
                .getContentAsString(StandardCharsets.UTF_8));
    }

    @Test
    void aSearchShowsThePublishedFigures() throws Exception {
        assertThat(search("L 64 x 6,35").select("tbody tr").eachText())
                .containsExactly("L 2.1/2\" x 1/4\" 6,10 63,50 6,35 7,67 1,96 1,24 1,83 Abrir na calculadora");
        assertThat(search("2 x 1/4").select("tbody th").eachText())
                .containsExactly("L 2\" x 1/4\"", "T 2\" x 1/4\"", "BC 2\" x 1/4\"");
    }

    @Test
    void aSearchThatFindsNothingShowsTheNearestOrWhatToType() throws Exception {
        assertThat(search("W 200 x 16").select("tbody th").eachText()).startsWith("W 200 x 15.0");
        assertThat(search("<b>viga").select("#found .notice").text()).startsWith("Comece pela letra");
        mvc.perform(get("/reference/open").param("section", "W 1 x 1")).andExpect(status().isNotFound());
        mvc.perform(get("/reference/bolts").param("rules", "1986")).andExpect(status().isNotFound());
    }

    @Test
    void aSearchReadsANameAsTheFormDoes() throws Exception {
        assertThat(search("L6X4X3/8").select("thead th").eachText())
                .containsExactly(
                        "Perfil", "m kg/m", "b mm", "b2 mm", "t mm", "Ag cm²", "rx cm", "ry cm", "rz cm", "x cm",
                        "y cm");
        assertThat(search("L 3 1/2 x 2 1/2 x 1/4").select("tbody td").text())
                .startsWith("7,29 88,90 63,50 6,35 9,35 2,84 1,86 1,37 1,54 2,79");
        assertThat(search("W8X10").select("tbody th").eachText()).containsExactly("W 200 x 15.0");
        assertThat(search("TC 88,9 x 5,6").select("tbody th").eachText())
                .containsExactly("TC 88.9 x 5.6", "TC 88.9 x 5.6 ERW");
        assertThat(search("U 100 x 50 x 3").select("#found").text())
                .contains("NBR 14762")
                .doesNotContain("Abrir");
    }

    @Test
    void weldedTubesAreListedBySizeAndASizeFindsItsWalls() throws Exception {
        assertThat(SectionGroup.ROUND_TUBE_WELDED.overview())
                .hasSize(73)
                .first()
                .extracting(Profile::designation)
                .isEqualTo("TC 19.05 x 2.0 ERW");
        assertThat(search("TQ 20 x 20").select("tbody th").eachText())
                .containsExactly("TQ 20 x 20 x 2.0 ERW", "TQ 20 x 20 x 2.25 ERW", "TQ 20 x 20 x 2.65 ERW");
    }

    @Test
    void aWideSearchShowsItsFirstRowsAndSaysSo() throws Exception {
        Document page = search("tubo");

        assertThat(page.select("tbody tr")).hasSize(150);
        assertThat(page.select("#count").text()).startsWith("Perfis: os primeiros 150 de 2");
    }

    @Test
    void everySectionIsInOneTableAndAmongTheFormsSuggestions() throws Exception {
        String form = mvc.perform(get("/")).andReturn().getResponse().getContentAsString(StandardCharsets.UTF_8);
        Stream<String> fetched = mvc.perform(get("/reference/names"))
                .andReturn()
                .getResponse()
                .getContentAsString()
                .lines();
        List<String> all =
                Catalog.all().stream().map(Profile::designation).sorted().toList();

        assertThat(Stream.concat(Jsoup.parse(form).select("#section-names option").eachAttr("value").stream(), fetched)
                        .sorted())
                .containsExactlyElementsOf(all);
        assertThat(Stream.of(SectionGroup.values())
                        .flatMap(group -> group.sections().stream())
                        .map(Profile::designation)
                        .sorted())
                .containsExactlyElementsOf(all);
    }

    @Test
    void everySectionOpensAsAMemberThatPasses() {
        assertThat(Catalog.all().stream()
                        .filter(section ->
                                Nbr8800.check(SampleMember.of(section)).sheet().verdict() != Verdict.PASS)
                        .map(Profile::designation))
                .isEmpty();
    }

    @Test
    void openingASectionWaitsItsTurnAmongTheSearches() {
        int turns = Math.max(1, Runtime.getRuntime().availableProcessors() / 2);

        assertThat(statusOfOpeningAfterTaking(turns)).isEqualTo(429);
    }

    private int statusOfOpeningAfterTaking(int turns) {
        if (turns > 0) {
            return gate.run(
                    new MockHttpServletRequest(),
                    new MockHttpServletResponse(),
                    () -> statusOfOpeningAfterTaking(turns - 1));
        }
        return MockMvcTester.create(mvc)
                .perform(get("/reference/open").param("section", "L 3 x 1/4"))
                .getResponse()
                .getStatus();
    }
}
