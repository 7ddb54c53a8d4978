package tirante.app.calculator;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.springframework.test.web.servlet.request.MockMvcRequestBuilders.get;
import static org.springframework.test.web.servlet.request.MockMvcRequestBuilders.post;
import static org.springframework.test.web.servlet.result.MockMvcResultMatchers.status;
import static tirante.engine.text.Language.ENGLISH;
import static tirante.engine.text.Language.PORTUGUESE;

import java.io.IOException;
import java.net.URI;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jsoup.Connection;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;
import org.jsoup.nodes.FormElement;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import tirante.app.editor.MemberLinks;
import tirante.app.editor.form.MemberForm;
import tirante.engine.member.Limits;
import tirante.engine.member.document.MemberDocument;
import tirante.engine.sheet.ResultDocument;
import tirante.engine.sheet.Sheet;
import tirante.engine.text.Decimals;
import tirante.support.AppTest;
import tirante.support.Cases;
import tirante.support.TestMembers;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

/** The calculator as a browser without scripts uses it, over real HTTP. */
class CalculatorPageIT extends AppTest {
    private Connection request(String path) {
        return Jsoup.connect(url(path)).header("Accept-Language", "pt-BR").maxBodySize(0);
    }

    private Document open(String path) throws IOException {
        return request(path).get();
    }

    /** Types into the page's own controls, and chooses among its own options, and presses the first button. */
    private Document enter(Document page, Map<String, String> typed) throws IOException {
        typed.forEach((name, text) -> {
            Element control = page.expectFirst("#calculator [name=\"" + name + "\"]:not([type=hidden])");
            if (control.nameIs("select")) {
                control.select("option").removeAttr("selected");
                control.expectFirst("option[value=\"" + text + "\"]").attr("selected", true);
            } else if (control.attr("type").equals("checkbox")) {
                control.attr("checked", text.equals("true"));
            } else {
                control.val(text);
            }
        });
        List<Connection.KeyVal> fields = ((FormElement) page.expectFirst("#calculator")).formData();
        fields.removeIf(field -> Set.of("do", "lang").contains(field.key()));
        return request("/calculator").data(fields).data("do", "update").post();
    }

    /** As someone in Brazil would type the document. */
    private static void type(String name, JsonNode value, Map<String, String> typed) {
        String prefix = name.isEmpty() ? "" : name + ".";
        switch (name.replaceAll("\\d", "#")) {
            case "demand.force", "demand.moment", "demand.actions" ->
                typed.put("demand.kind", name.substring("demand.".length()));
            case "demand.actions.#.line" -> typed.put(name.replace("line", "load"), "line");
            case "connection.holes" -> typed.put("connection.layout", "holes");
            case "steel.fy" -> typed.put("steel", "own");
            default -> {}
        }
        if (name.equals("connection.holes")) {
            typed.put(
                    name,
                    value.valueStream()
                            .map(hole -> hole.get(0) + ";" + hole.get(1))
                            .collect(Collectors.joining("\r\n")));
        } else if (value.isObject()) {
            value.forEachEntry((child, content) -> type(prefix + child, content, typed));
        } else if (value.isArray()) {
            IntStream.range(0, value.size()).forEach(index -> type(prefix + index, value.get(index), typed));
        } else {
            typed.put(
                    name,
                    value.isNumber()
                            ? value.asString().replace('.', ',').replaceAll("(,\\d{3})$", "$1\\0")
                            : value.asString());
        }
    }

    @ParameterizedTest
    @MethodSource("tirante.support.Cases#all")
    void aWorkedExampleEnteredInTheFormGivesItsValues(Cases.Case example) throws IOException {
        Map<String, String> typed = new LinkedHashMap<>();
        type("", example.member(), typed);
        // The form offers these only once it knows the section.
        String ct = typed.remove("connection.ct.case");
        String rows = typed.containsKey("demand.actions.3.name") ? "&do=add:demand.actions".repeat(3) : "";
        Document page = enter(open("/?rules=2024" + rows), typed);
        if (ct != null) {
            page = enter(page, Map.of("connection.ct.case", ct));
        }

        assertThat(page.select(".error")).isEmpty();
        Sheet sheet = MemberForm.of(
                        Specimens.parameters(URI.create(page.location()).getRawQuery()))
                .calculation()
                .sheet();
        JsonNode result = ResultDocument.of(sheet, ENGLISH);
        String shown = page.expectFirst(".result-sheet").text();
        example.expect().forEachEntry((path, expected) -> {
            if (expected.isNumber()) {
                assertThat(Cases.at(result, path).doubleValue())
                        .as(path)
                        .isCloseTo(expected.doubleValue(), withinPercentage(0.1));
            } else {
                assertThat(Cases.at(result, path)).as(path).isEqualTo(expected);
            }
        });
        assertThat(shown).contains(Decimals.fixed(result.get("resistance").doubleValue(), 2, PORTUGUESE));
    }

    @Test
    void theHomePageIsTheHangerWithEveryCheckMade() throws IOException {
        Document page = open("/");
        assertThat(page.expectFirst("#f-rules [selected]").text()).isEqualTo("ABNT NBR 8800:2024");
        // The hole of 2024 is 18 mm: 0.817 × (1534 − 2 × 20 × 6.35) × 400/1.35 = 309.85 kN.
        assertThat(page.expectFirst(".result-sheet").text()).contains("216,45", "348,64", "309,85");
        // Block shear: 2 × (0.6 × 250 × 135 + 400 × (28 − 20/2)) × 6.35/1.35 = 258.23 kN.
        assertThat(page.expectFirst(".result-sheet").text()).contains("258,23");
        assertThat(page.expectFirst(".result-verdict").text()).startsWith("Atende Colapso por rasgamento");
        assertThat(page.expectFirst(".example-note").text()).contains("exemplo");
        assertThat(page.select(".result-needs")).isEmpty();
    }

    @Test
    void aFieldThatMayBeNegativeGetsAKeyboardWithAMinusSign() throws IOException {
        Document page = open("/");
        assertThat(page.select("#f-connection-grid-stagger, #f-demand-force, #f-demand-actions-0-line")
                        .eachAttr("inputmode"))
                .containsExactly("text", "text", "text");
        assertThat(page.expectFirst("#f-length").attr("inputmode")).isEqualTo("decimal");
    }

    @Test
    void withoutItsDistancesTheHangerAsksForWhatBlockShearNeeds() throws IOException {
        Document page = enter(open("/"), Map.of("connection.grid.end", "", "connection.grid.edge", ""));
        assertThat(page.expectFirst(".result-verdict").text()).startsWith("Incompleta");
        assertThat(page.select(".result-needs a").eachAttr("href"))
                .contains("#f-connection-grid-end", "#f-connection-grid-edge");
        assertThat(page.expectFirst("#f-section-catalog-feedback").text()).contains("Adotado: 2L 2.1/2\" x 1/4\"");
        // 63.5 mm less the customary gauge of 35 mm.
        assertThat(page.select("#f-connection-grid-edge-feedback button").eachText())
                .contains("28,5 mm");
        assertThat(page.expectFirst("#f-connection-leg-field").hasAttr("hidden"))
                .isTrue();
        assertThat(page.expectFirst("#block-gusset").hasAttr("open")).isFalse();
        assertThat(page.select("#to-example")).isEmpty();
    }

    @Test
    void theSheetFollowsTheChosenUnits() throws IOException {
        assertThat(open("/").expectFirst(".result-sheet").text())
                .contains("15,34")
                .doesNotContain("1534");
        assertThat(open("/?units=mm").expectFirst(".result-sheet").text()).contains("1534");
    }

    @Test
    void invalidInputKeepsItsTextGetsAQuestionAndHasNoSheet() throws IOException {
        Document page = enter(
                open("/"), Map.of("length", "3.300", "section.catalog", "L 2 x 7/32 <b>", "connection.gusset.t", "-8"));
        assertThat(page.select(".result-sheet, #export-memo")).isEmpty();
        assertThat(page.expectFirst("#f-section-catalog").val()).isEqualTo("L 2 x 7/32 <b>");
        assertThat(page.select("#f-length-feedback button").eachText()).containsExactly("3,3 mm", "3300 mm");
        assertThat(page.expectFirst("#block-gusset").hasAttr("open")).isTrue();
        assertThat(page.select(".result-problems a").eachAttr("href"))
                .containsExactly("#f-section-catalog", "#f-length", "#f-connection-gusset-t");
    }

    @Test
    void aConnectionThatTheNewSectionCannotTakeIsAskedAboutAndNotReplaced() throws IOException {
        Document page = enter(open("/"), Map.of("section.catalog", "w200x15"));
        assertThat(page.select("#f-connection-through-feedback button").eachText())
                .containsExactly("Pela alma", "Pelas mesas", "Por todos os elementos");
        assertThat(page.expectFirst("#f-connection-through-feedback .error").text())
                .doesNotContain("flanges");
    }

    @Test
    void theLargestMemberHasAnAddressThatReopensIt() throws IOException {
        Random random = new Random(2);
        ObjectNode document =
                (ObjectNode) TestMembers.json("{'section': {'shape': 'plate', 'b': 2100, 't': 20}, 'steel': 'A36',"
                        + " 'connection': {'type': 'bolted', 'bolt': {'grade': 'A325', 'size': 'M20'}}}");
        for (int i = 0; i < Limits.HOLES; i++) {
            int row = i / 20;
            document.withArray("/connection/holes")
                    .addArray()
                    .add(50 + 100 * row + random.nextInt(999) / 100.0)
                    .add(50 + 100 * (i % 20));
            document.withArray("/openings")
                    .addObject()
                    .put("x", 5000 + 100 * i)
                    .put("y", 100 + random.nextInt(1800))
                    .put("width", 20);
        }
        for (int i = 0; i < Limits.ACTIONS; i++) {
            document.withArray("/demand/actions")
                    .addObject()
                    .put("name", "Ação " + random.nextLong())
                    .put("category", "steel")
                    .put("force", random.nextInt(90));
        }
        String address = MemberLinks.calculator(MemberDocument.read(document), PORTUGUESE);

        Document page = enter(request(address).referrer(url(address)).get(), Map.of());
        assertThat(page.location()).isEqualTo(url(address));
        assertThat(page.select(".error").eachText()).isEmpty();
        assertThat(page.select(".result-sheet")).hasSize(1);
        assertThat(page.expectFirst("#f-connection-holes").val().lines()).hasSize(Limits.HOLES);
    }

    @Test
    void theMemoIsADownloadAndInvalidInputGoesBackToTheForm() throws IOException {
        Connection.Response memo =
                request(open("/").expectFirst("#export-memo").attr("href")).execute();
        assertThat(memo.header("Content-Disposition")).contains("attachment", "memoria-2L-2-1-2-x-1-4.html");
        assertThat(memo.body()).contains("216,45");
        assertThat(open("/calculator/memo?length=x").expectFirst("#f-length").attr("aria-invalid"))
                .isEqualTo("true");
    }

    @Test
    void anInstructorIsOfferedToWriteAnExample() throws Exception {
        String page = mvc.perform(
                        get("/").with(people.instructor("Instructor A").login()))
                .andReturn()
                .getResponse()
                .getContentAsString();
        assertThat(Jsoup.parse(page).expectFirst("#to-example").attr("href")).startsWith("/teach/new?section.catalog=");
    }

    @Test
    void aFailureOfDetailingIsNamedInPlaceOfAUtilisationThatPasses() throws IOException {
        // 42 mm is under 2.7 × 16 mm.
        Document page = enter(open("/"), Map.of("connection.grid.pitch", "42"));
        assertThat(page.expectFirst(".result-verdict").text()).isEqualTo("Não atende Espaçamento entre furos");
        assertThat(page.expectFirst("#to-fixes").attr("href")).contains("connection.grid.pitch=42");
    }

    @Test
    void inputTooLongForAnAddressIsRefusedInPlaceOfABrokenRedirect() throws Exception {
        byte[] noise = new byte[40_000];
        new Random(1).nextBytes(noise);

        mvc.perform(post("/calculator").param("section.catalog", HexFormat.of().formatHex(noise)))
                .andExpect(status().isContentTooLarge());
    }
}
