package tirante.app.project.truss;

import static org.assertj.core.api.Assertions.assertThat;
import static org.springframework.test.web.servlet.request.MockMvcRequestBuilders.delete;
import static org.springframework.test.web.servlet.request.MockMvcRequestBuilders.get;
import static org.springframework.test.web.servlet.request.MockMvcRequestBuilders.post;
import static org.springframework.test.web.servlet.request.MockMvcRequestBuilders.put;
import static org.springframework.test.web.servlet.result.MockMvcResultMatchers.jsonPath;
import static org.springframework.test.web.servlet.result.MockMvcResultMatchers.status;

import java.util.UUID;
import org.assertj.core.data.Offset;
import org.hamcrest.Matchers;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.Test;
import org.springframework.core.io.ClassPathResource;
import org.springframework.test.web.servlet.ResultActions;
import org.springframework.test.web.servlet.request.MockHttpServletRequestBuilder;
import org.springframework.util.unit.DataSize;
import tirante.app.account.team.Role;
import tirante.app.project.ProjectTest;
import tirante.app.project.member.ListedMember;
import tirante.engine.member.document.MemberDocument;
import tirante.engine.sheet.Verdict;
import tirante.engine.truss.TestTrusses;
import tirante.support.Someone;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

class StoredTrussTest extends ProjectTest {
    private static final String TUBE = "'section':{'shape':'round-tube','d':88.9,'t':4}";

    /** Its bars carry 20, −25 and −25 kN. With EA = 213,400 kN its apex sinks 30 × 5,250 / EA = 0.74 mm. */
    private static ObjectNode triangle() {
        return TestTrusses.edit(
                TestTrusses.edit(TestTrusses.triangle(), "", "'braced':['C'],'spacing':5000"), "/groups/all", TUBE);
    }

    /** The limit is 4,000 / 10,000 = 0.4 mm, and no bar changes. */
    private static ObjectNode sagging() {
        return TestTrusses.edit(triangle(), "", "'deflectionLimit':10000");
    }

    private static JsonNode body(ResultActions answer) throws Exception {
        return MemberDocument.parse(answer.andReturn().getResponse().getContentAsByteArray());
    }

    /** Returns the path of the new truss within its project. */
    private String save(String fields, JsonNode truss) throws Exception {
        return "/trusses/"
                + body(send(post(api("/trusses")), "{" + fields + "'truss':" + truss + "}")
                                .andExpect(status().isCreated()))
                        .path("id")
                        .asString();
    }

    private ResultActions replace(String path, String fields, JsonNode truss) throws Exception {
        return send(put(api(path)), "{" + fields + ",'truss':" + truss + "}");
    }

    private ListedMember bar(String mark) {
        return members.everIn(project).stream()
                .filter(member -> member.mark().equals(mark))
                .findFirst()
                .orElseThrow();
    }

    private Document open(String path) throws Exception {
        return page(get(project.address() + path));
    }

    private JsonNode file() throws Exception {
        return body(send(get(api("/file")), ""));
    }

    private void receive(JsonNode file) throws Exception {
        JsonNode answer = body(
                mvc.perform(post("/api/v1/projects/file").with(owner.bearer()).content(file.toString()))
                        .andExpect(status().isCreated()));
        project = projects.require(owner.person(), answer.path("id").asString(), Role.VIEWER);
    }

    @Test
    void barsAreMembersThatFollowTheirTruss() throws Exception {
        String truss = save("'quantity':3,", triangle());
        assertThat(marks()).containsExactly("T1-AB", "T1-AC", "T1-CB");
        assertThat(bar("T1-AC").group()).isEqualTo("T1 all");
        assertThat(bar("T1-AC").quantity()).isEqualTo(3);
        assertThat(bar("T1-AC").summary().force()).isCloseTo(1.5 * -25, Offset.offset(1e-6));
        UUID strut = bar("T1-AC").id();

        ObjectNode heavier = TestTrusses.edit(
                TestTrusses.edit(triangle(), "/cases/0/loads", "'C':[0,-60]"), "/bars/0", "'mark':'tie'");
        replace(truss, "'version':1,'mark':'TS'", heavier)
                .andExpect(jsonPath("$.members.AC").value(strut.toString()));
        assertThat(marks()).containsExactly("TS-AC", "TS-CB", "TS-tie");
        assertThat(bar("TS-AC").summary().force()).isCloseTo(1.5 * -50, Offset.offset(1e-6));
        replace(truss, "'version':1", triangle()).andExpect(status().isConflict());
        assertThat(open(truss + "/history").select(".differences li").eachText())
                .containsExactly("Mark: T1 → TS", "Bars, added: tie", "Bars, removed: AB", "Load cases, changed: SC");
        assertThat(open(truss + "?version=1").select("#bar-0").text()).isEqualTo("AB");

        send(post(api(truss + "/restore")), "{'version':2,'to':1}")
                .andExpect(jsonPath("$.version").value(3));
        assertThat(marks()).containsExactly("T1-AB", "T1-AC", "T1-CB");
        assertThat(bar("T1-AB").version()).isEqualTo(3);
        replace(truss, "'version':3", triangle())
                .andExpect(jsonPath("$.version").value(3));
    }

    @Test
    void aClashOfMarksOrAMechanismSavesNothing() throws Exception {
        String truss = save("", triangle());
        add("T1-tie", 10);
        replace(truss, "'version':1", TestTrusses.edit(triangle(), "/bars/0", "'mark':'tie'"))
                .andExpect(jsonPath("$.errors[0].field").value("mark"));
        replace(truss, "'version':1", TestTrusses.edit(triangle(), "/bars/0", "'mark':'ac'"))
                .andExpect(jsonPath("$.errors[0].message").value(Matchers.containsString("T1-ac and T1-AC")));
        replace(truss, "'version':1", TestTrusses.edit(triangle(), "/nodes", "'C':[2000,0]"))
                .andExpect(jsonPath("$.errors[0].field").value("truss.nodes.C"));
        send(post(api("/trusses")), "{'mark':'t1','truss':" + triangle() + "}")
                .andExpect(jsonPath("$.errors[0].message").value(Matchers.containsString("t2 is free")));

        assertThat(marks()).containsExactly("T1-AB", "T1-AC", "T1-CB", "T1-tie");
        send(get(api("/trusses")), "").andExpect(jsonPath("$.items[*].version").value(Matchers.contains(1)));
    }

    @Test
    void aTrussCountsAgainstTheQuotaEvenWhenNoBarChanges() throws Exception {
        String truss = save("", triangle());
        jdbc.update(
                "update storage_use set bytes = ? where id = ?",
                DataSize.ofGigabytes(4).toBytes(),
                project.id());

        replace(truss, "'version':1", sagging()).andExpect(status().isContentTooLarge());
        send(get(api(truss)), "").andExpect(jsonPath("$.version").value(1));
    }

    @Test
    void nothingButItsTrussChangesABar() throws Exception {
        String truss = save("", triangle());
        String tie = "/members/" + bar("T1-AB").id();

        send(put(api(tie)), "{'version':1,'mark':'T1-AB','member':" + plate(1) + "}")
                .andExpect(status().isUnprocessableContent());
        send(delete(api(tie)), "").andExpect(status().isUnprocessableContent());
        assertThat(send(post(api("/imports?tension=positive")), "Mark,Force (kN)\nT1-AB,1\n")
                        .andReturn()
                        .getResponse()
                        .getContentAsString())
                .contains("belong to a truss (T1)");
        send(post(api("/resize")), "{}")
                .andExpect(jsonPath("$.changed").value(0))
                .andExpect(jsonPath("$.leftOut.length()").value(3));
        send(get(api("/load-cases")), "").andExpect(jsonPath("$.items").isEmpty());
        assertThat(open("/batches/new?all=true").select("#truss-bars").text()).contains("T1-AB");
        assertThat(page(post(project.address() + "/batches")
                                .param("all", "true")
                                .param("kind", "rules")
                                .param("value", "2008"))
                        .text())
                .contains("Nothing to change");
        assertThat(bar("T1-AB").version()).isEqualTo(1);
        assertThat(open(tie).select("#owner a").attr("href")).isEqualTo(project.address() + truss);
        assertThat(open(tie).select("a[href$=/edit]")).isEmpty();
        assertThat(open(truss).select("#bar-0").attr("href")).isEqualTo(project.address() + tie);
    }

    @Test
    void anExportWithItsBarsImportsAgainAsNoChange() throws Exception {
        save("", TestTrusses.edit(triangle(), "", "'selfWeight':true"));
        byte[] list = browse(get(project.address() + "/members.csv")).getContentAsByteArray();

        mvc.perform(post(api("/imports")).with(owner.bearer()).content(list)).andExpect(status().is2xxSuccessful());
        assertThat(members.everIn(project)).hasSize(3).allMatch(bar -> bar.version() == 1);
    }

    @Test
    void aDeletedTrussComesBackWithItsBarsUnderAFreeMark() throws Exception {
        String truss = save("", triangle());
        send(delete(api(truss + "?version=2")), "").andExpect(status().isConflict());
        send(delete(api(truss)), "").andExpect(status().isNoContent());
        assertThat(marks()).isEmpty();
        save("", triangle());

        assertThat(page(post(project.address() + truss + "/restore")
                                .param("version", "2")
                                .param("to", "2"))
                        .select("h1")
                        .text())
                .startsWith("Truss T2");
        assertThat(marks()).containsExactly("T1-AB", "T1-AC", "T1-CB", "T2-AB", "T2-AC", "T2-CB");
    }

    @Test
    void aTrussThatSagsNeverReadsAsPassingThoughItsBarsDo() throws Exception {
        String truss = save("'notes':['From <the> model'],", triangle());
        Someone checker = people.someone("Engineer B");
        people.join(checker, owner.team(), Role.ENGINEER);
        String approval = "{\"kind\":\"approval\",\"state\":"
                + body(send(get(api("/review")), "")).get("state") + "}";
        mvc.perform(post(api("/review")).with(checker.bearer()).content(approval))
                .andExpect(jsonPath("$.stage").value("approved"));
        send(post(api("/revisions?detail=grouped")), "");

        replace(truss, "'version':1", sagging()).andExpect(jsonPath("$.verdict").value("fail"));
        assertThat(members.everIn(project))
                .allMatch(bar -> bar.version() == 1 && bar.summary().verdict() == Verdict.PASS);
        send(get(api("/review")), "").andExpect(jsonPath("$.stage").value("withdrawn"));
        assertThat(page(get("/projects")).select(".project-card .fail").text()).isEqualTo("Truss T1: Fails");
        assertThat(open("").select("#trusses").text()).contains("Fails", "deflection");
        assertThat(open("").select("#next-step").text()).contains("truss T1 fails");
        assertThat(open("/changes").select("#trusses").text()).contains("Truss T1");
        assertThat(open("/revisions").select(".notice .fail, button[formaction]"))
                .hasSize(2);
        assertThat(open("/memo?member=" + bar("T1-AB").id())
                        .select(".tally .fail")
                        .text())
                .isEqualTo("Fails");

        send(post(api("/revisions")), "");
        Document memo = open("/revisions/1/memo");
        assertThat(memo.select(".tally").first().text()).isEqualTo("Truss T1 Fails");
        // The 9 m of tube weigh 8.375 kg/m, over 4 m × 5 m.
        assertThat(memo.text())
                .contains("0.7 > 0.4 mm", "3.77 kg/m²", "SC C 0.00 −30.00", "SC B 0.00 15.00", "From <the> model");
        assertThat(memo.select(".truss-drawing")).isNotEmpty();
        assertThat(open("/revisions/0/memo").select(".tally").first().text()).isEqualTo("Truss T1 Passes");
        assertThat(open("/changes").select("#trusses")).isEmpty();
    }

    @Test
    void anUpgradeChecksItAgainAndSaysWhatChanged() throws Exception {
        String truss = save("", sagging());
        jdbc.update("update project_truss set verdict = 'PASS', engine_version = 0 where project_id = ?", project.id());
        jdbc.update("update project set engine_version = 0 where id = ?", project.id());

        send(get(api(truss)), "")
                .andExpect(jsonPath("$.verdict").value("fail"))
                .andExpect(jsonPath("$.verdictBefore").value("pass"));
        assertThat(open("").select("#trusses").text()).contains("An upgrade of Tirante changed this verdict");
    }

    @Test
    void itTravelsInTheProjectFileAndCannotBringOtherBarsUnnoticed() throws Exception {
        String truss = save("", triangle());
        replace(truss, "'version':1", TestTrusses.edit(triangle(), "", "'selfWeight':true"));
        send(delete(api(save("", sagging()))), "");
        send(post(api("/revisions?detail=summary")), "");
        JsonNode file = file();

        receive(file);
        assertThat(file()).isEqualTo(file);
        send(get(api("/trusses")), "").andExpect(jsonPath("$.items[*].verdict").value(Matchers.contains("pass")));
        send(delete(api("/members/" + bar("T1-AB").id())), "").andExpect(status().isUnprocessableContent());

        receive(TestTrusses.edit((ObjectNode) file, "/trusses/0/history/1/truss/cases/0/loads", "'C':[0,-31]"));
        JsonNode altered = body(send(get(api("/trusses")), "")).at("/items/0");
        assertThat(altered.path("verdict").asString()).isEqualTo("incomplete");
        replace("/trusses/" + altered.path("id").asString(), "'version':2", file.at("/trusses/0/history/1/truss"))
                .andExpect(jsonPath("$.verdict").value("pass"));
    }

    /** The first file with trusses. It is never written again. */
    @Test
    void theFirstFileWithTrussesOpensWhole() throws Exception {
        JsonNode file = MemberDocument.parse(
                new ClassPathResource("fixtures/v12/project.tirante.json").getContentAsByteArray());
        receive(file);

        assertThat(file()).isEqualTo(file);
        assertThat(marks()).containsExactly("T1-AB", "T1-AC", "T1-CB");
        assertThat(open("").select("#trusses").text()).contains("2 units", "Fails", "deflection");
    }

    @Test
    void theEditorKeepsWhatWasTypedWhenSomeoneElseHasSaved() throws Exception {
        String truss = save("", triangle());
        Document editor = open(truss + "/edit");
        replace(truss, "'version':1", sagging());

        Document refused = page(form(truss, editor, "4"));
        assertThat(refused.select("#conflict").text()).contains("Owner A", "250 → 10000");
        assertThat(page(form(truss, refused, "many")).select("#quantity-error")).hasSize(1);
        assertThat(page(form(truss, refused, refused.select("#quantity").val()))
                        .select("h1")
                        .text())
                .isEqualTo("Truss T1 4 units");
    }

    private MockHttpServletRequestBuilder form(String truss, Document editor, String quantity) {
        MockHttpServletRequestBuilder request = post(project.address() + truss).param("quantity", quantity);
        editor.select("#truss :is(input, textarea)[name]:not([name=_csrf], [name=quantity])")
                .forEach(field ->
                        request.param(field.attr("name"), field.is("input") ? field.val() : field.wholeText()));
        editor.select("#truss select")
                .forEach(list -> request.param(
                        list.attr("name"), list.select("[selected]").val()));
        return request;
    }
}
