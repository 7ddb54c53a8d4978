package tirante.app.spreadsheet;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.springframework.test.web.servlet.request.MockMvcRequestBuilders.get;
import static org.springframework.test.web.servlet.request.MockMvcRequestBuilders.patch;
import static org.springframework.test.web.servlet.request.MockMvcRequestBuilders.post;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.stream.Stream;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tirante.app.editor.form.MemberForm;
import tirante.engine.member.load.Action;
import tirante.engine.member.load.Demand;
import tirante.engine.sheet.Check;
import tirante.engine.sheet.Sheet;
import tirante.engine.sheet.Status;
import tirante.engine.sheet.Verdict;
import tirante.engine.text.Language;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** An office's list of a 41-bar truss, with a column for each load case and only the count of its bolts. */
class RoofTrussListIT extends ImportTest {
    private static final String DETAILED = "detailing=customary";

    private byte[] fetch(String route) throws Exception {
        return mvc.perform(get(api(route)).with(owner.bearer()).header("Accept-Language", "en"))
                .andReturn()
                .getResponse()
                .getContentAsByteArray();
    }

    private List<String> caseNames() throws Exception {
        return JsonMapper.shared().readTree(fetch("/load-cases")).findValuesAsString("name");
    }

    private int changeCase(String name, String body) throws Exception {
        return mvc.perform(patch(api("/load-cases"))
                        .queryParam("name", name)
                        .content(body)
                        .with(owner.bearer()))
                .andReturn()
                .getResponse()
                .getStatus();
    }

    @Test
    void oneClickDetailsEveryBarAndTheMarksSurviveAnExport() throws Exception {
        Document preview = preview(sample("trelica.csv"));
        assertThat(preview.select("#errors tbody th").eachText()).containsExactly("4–44");
        assertThat(preview.select("#errors button[name=detailing]")).hasSize(1);
        preview = submit(preview, DETAILED);
        assertThat(preview.select("#load-cases option[selected]").eachAttr("value"))
                .containsExactly("general", "roof", "wind", "wind");
        assertThat(preview.selectFirst("#lines tbody tr").text()).contains("Assumed: gap, spacers");
        confirm(preview);

        assertThat(stored().values())
                .hasSize(41)
                .allSatisfy(member -> assertThat(member.check().sheet().checks(Status.NOT_CHECKED))
                        .as(member.mark())
                        .isEmpty());
        assertThat(stored().get("BI2").group()).isEqualTo("Banzo inferior");
        assertThat(((Demand.Actions) member("BI2").demand()).actions())
                .containsExactly(
                        new Action("CP", Action.Category.GENERAL, new Action.Point(37.8), null, null),
                        new Action("SC", Action.Category.ROOF, new Action.Point(27), null, null),
                        new Action("V0", Action.Category.WIND, new Action.Point(-59.4), null, "V"),
                        new Action("V90", Action.Category.WIND, new Action.Point(-69), null, "V"));
        // Three and two diameters of 15.9 mm, rounded up to 5 mm.
        JsonNode grid = stored().get("BI2").json().at("/connection/grid");
        assertThat(Stream.of("perLine", "pitch", "end")
                        .map(name -> grid.path(name).asInt()))
                .containsExactly(4, 50, 35);
        assertThat(member("BI2").assumed())
                .contains("connection.grid.pitch")
                .doesNotContain("steel", "connection.bolt.size");

        assertThat(importing(fetch("/members.csv")).counts()).containsExactly(0, 0, 41);
        assertThat(importing(sample("trelica.csv"), DETAILED).counts()).containsExactly(0, 0, 41);
        importing("Marca;Passo (mm)\nBI2;60").counts();
        assertThat(member("BI2").assumed()).contains("connection.grid.end").doesNotContain("connection.grid.pitch");
        assertThat(new String(fetch("/memo?detail=grouped"), StandardCharsets.UTF_8)
                        .contains("Taken from customary detailing"))
                .isTrue();
    }

    @Test
    void aLoadCaseIsChangedInEveryMember() throws Exception {
        importing(sample("trelica.csv"), DETAILED).counts();
        Document proposal = page(post(project.address() + "/load-cases")
                .param("case", "CP")
                .param("name", "PP")
                .param("category", "steel")
                .param("gamma", "1,3")
                .with(owner.login()));
        assertThat(proposal.select("h1").text()).isEqualTo("Change of a load case");
        assertThat(caseNames()).containsExactly("CP", "SC", "V0", "V90");

        Document rejected = page(post(project.address() + "/load-cases")
                .param("case", "SC")
                .param("name", "Roof")
                .param("gamma", "9"));
        assertThat(rejected.select("[aria-invalid]").eachAttr("id")).containsExactly("gamma-1");
        assertThat(rejected.select("#name-1").val()).isEqualTo("Roof");

        assertThat(changeCase("cp", "{\"category\": \"steel\"}")).isEqualTo(200);
        // 1.25 × -63.3 + 1.5 × -45.2
        assertThat(stored().get("BS3").summary().force()).isCloseTo(-146.925, within(0.001));
        assertThat(((Demand.Actions) member("BS3").demand()).actions().get(0).category())
                .isEqualTo(Action.Category.STEEL);
        assertThat(changeCase("CP", "{\"name\": \"SC\"}")).isEqualTo(422);
        importing(sample("trelica.csv"), DETAILED).counts();
        assertThat(((Demand.Actions) member("BS3").demand()).actions().get(0).category())
                .isEqualTo(Action.Category.STEEL);
    }

    @ParameterizedTest
    @CsvSource({
        "Top chord;2L 3 x 1/4;2;-100;;;;",
        ";L 3 x 1/4;2;100;-20;welded;;",
        ";W 200 x 22.5;3;300;-100;bolted;12;70",
        ";TC: 88.9 x 4.8;3;150;-80;welded;;",
        ";2L 3 x 1/4;2;200;;bolted;;",
        ";U 6 x 12.2;2;80;;bolted;4;"
    })
    void otherShapesAndJointsAreDetailedWell(String row) throws Exception {
        importing(
                        "Mark;Group;Section;Length (m);Force (kN);Least force (kN);Connection;Number of bolts;Pitch (mm)\nA;"
                                + row,
                        DETAILED)
                .counts();
        Sheet sheet = stored().get("A").check().sheet();
        assertThat(Stream.concat(sheet.checks(Status.FAIL).stream(), sheet.checks(Status.NOT_CHECKED).stream())
                        .map(Check::id))
                .as(stored().get("A").json().path("connection").toString())
                .isEmpty();
    }

    @Test
    void anEditInTheFormClearsOnlyTheMarkOfItsField() throws Exception {
        importing("Mark;Section;Length (m);Force (kN);Number of bolts\nA;L 3 x 1/4;2;50;3", DETAILED)
                .counts();
        String address = project.addressOf(stored().get("A").id()) + "/edit";
        var request = post(address).param("mark", "A").param("quantity", "1").param("version", "1");
        MemberForm.of(member("A"), Language.ENGLISH)
                .with("connection.grid.pitch", "65")
                .parameters()
                .forEach(request::param);
        browse(request);
        assertThat(member("A").assumed())
                .contains("connection.grid.end", "connection.gusset.t")
                .doesNotContain("connection.grid.pitch");
    }

    @Test
    void afterOneResizeEveryBarPasses() throws Exception {
        importing(sample("trelica.csv"), DETAILED).counts();
        Document proposal = page(post(project.address() + "/resize/start").param("all", "true"));
        assertThat(proposal.select("form[action$=apply]"))
                .as(proposal.select("main").text())
                .hasSize(1);
        page(post(proposal.selectFirst("form[action$=apply]").attr("action")));
        assertThat(stored().values())
                .filteredOn(member -> member.summary().verdict() != Verdict.PASS)
                .extracting(member -> member.mark() + " " + member.summary().obstacle())
                .isEmpty();
    }
}
