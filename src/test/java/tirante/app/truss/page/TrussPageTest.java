package tirante.app.truss.page;

import static org.assertj.core.api.Assertions.assertThat;
import static org.springframework.test.web.servlet.request.MockMvcRequestBuilders.get;
import static org.springframework.test.web.servlet.request.MockMvcRequestBuilders.post;
import static tirante.engine.truss.TestTrusses.edit;
import static tirante.engine.truss.TestTrusses.triangle;

import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.Test;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.mock.web.MockHttpServletRequest;
import org.springframework.mock.web.MockHttpServletResponse;
import org.springframework.test.web.servlet.request.MockHttpServletRequestBuilder;
import tirante.app.calculator.design.SearchGate;
import tirante.app.web.RefusedException;
import tirante.engine.member.document.MemberDocument;
import tirante.engine.truss.document.TrussDocument;
import tirante.support.AppTest;
import tools.jackson.databind.node.ObjectNode;

/** The page as a browser without scripts uses it. */
class TrussPageTest extends AppTest {
    private static final String[] TRIANGLE = {
        "groups", "all; 2L 2 x 3/16; A36; continuous; no; 8; 3",
        "nodes", "Node\tx (mm)\ty (mm)\nA\t0\t0\n\nB\t4 m\t0\nC\t2000\t1500,0\tsim",
        "supports", "A xy\nB y",
        "bars", "AB A B all\nAC A C all\n<b> C B all",
        "cases", "SC; Sobrecarga de cobertura",
        "loads", "SC; C; 0; -10\nSC; C; ; -20",
        "selfWeight", "false"
    };

    @Autowired
    private SearchGate gate;

    private Document blank() throws Exception {
        return Jsoup.parse(mvc.perform(get("/truss").header("Accept-Language", "en"))
                .andReturn()
                .getResponse()
                .getContentAsString());
    }

    private MockHttpServletResponse send(String address, Document page, String... changes) throws Exception {
        Map<String, String> fields = new HashMap<>();
        page.select("#truss :is(input, textarea)[name]:not([type=checkbox])")
                .forEach(field -> fields.put(
                        field.attr("name"),
                        field.is("input") ? field.val() : field.wholeText().stripLeading()));
        page.select("#truss select")
                .forEach(list ->
                        fields.put(list.attr("name"), list.select("[selected]").val()));
        for (int i = 0; i < changes.length; i += 2) {
            fields.put(changes[i], changes[i + 1]);
        }
        MockHttpServletRequestBuilder request = post(address).header("Accept-Language", "en");
        fields.forEach(request::param);
        return mvc.perform(request).andReturn().getResponse();
    }

    private Document submit(Document page, String... changes) throws Exception {
        return Jsoup.parse(send("/truss", page, changes).getContentAsString());
    }

    @Test
    void pastedTablesAreCheckedAndDrawn() throws Exception {
        Document page = submit(submit(blank(), TRIANGLE), "view", "forces:SC");
        assertThat(page.select(".truss-verdict .badge").text()).isEqualTo("Passes");
        assertThat(page.select(".truss-drawing text").eachText())
                .containsExactlyInAnyOrder("30.00", "+20.0", "−25.0", "−25.0");
        assertThat(send("/truss/memo", page, "project", "Shed <1>").getContentAsString(StandardCharsets.UTF_8))
                .contains("Shed &lt;1&gt; · Plane truss — Passes");
        assertThat(page.select("#bar-2").text()).isEqualTo("<b>");
    }

    /** A permanent case cannot exclude another, so giving it a group earns each bar a warning. */
    @Test
    void aTrussWhoseBarsHaveWarningsIsNoPlainPass() throws Exception {
        Document page = submit(submit(blank(), TRIANGLE), "cases", "SC; general; ; G");

        assertThat(page.select(".truss-verdict .badge.warning").text()).isEqualTo("Passes with warnings");
        assertThat(Jsoup.parse(send("/truss/memo", page).getContentAsString(StandardCharsets.UTF_8))
                        .select("h1")
                        .text())
                .isEqualTo("Plane truss — Passes with warnings");
    }

    @Test
    void errorsNameTheirRowAndAMechanismIsDrawn() throws Exception {
        Document page = submit(blank(), TRIANGLE);
        assertThat(submit(page, "nodes", "A 0 0\n\nA 1 one")
                        .select(".problem li")
                        .eachText())
                .hasSize(2)
                .allMatch(text -> text.startsWith("Nodes, row 3"));
        assertThat(submit(page, "task", "sections", "groups", "all; L 99; A36; bolted")
                        .select(".problem li")
                        .text())
                .startsWith("Groups, row 1");
        assertThat(submit(page, "bars", "x\n".repeat(2001))
                        .select(".problem li")
                        .text())
                .startsWith("Bars, row 2001");
        Document refused = submit(page, "task", "generate", "span", "wide", "left2", "-99");
        assertThat(refused.select(".problem a").eachAttr("href")).containsExactly("#span", "#left2");
        assertThat(refused.select("#loads").text()).contains("-20");

        Document mechanism = submit(page, "task", "sections", "nodes", "A 0 0\nB 4000 0\nC 2000 0");
        assertThat(mechanism.select(".problem li").text()).startsWith("Nodes, row 3");
        assertThat(mechanism.select("figcaption").text()).contains("Mechanism", "node C");
    }

    /** Each bar has its own joint, so a wind from one side alone would leave the other half too weak. */
    @Test
    void aWindBlowsFromBothSidesOfAPitchedRoofUnlessToldOtherwise() throws Exception {
        assertThat(submit(blank(), "task", "generate", "span", "8")
                        .select("#result")
                        .text())
                .contains(
                        "V1 = -0.55 on the left slope and -0.4 on the right",
                        "V1' = -0.4 on the left slope and -0.55 on the right")
                .doesNotContain("one side only");
        assertThat(submit(blank(), "task", "generate", "span", "8", "windSides", "one-side")
                        .select("#result")
                        .text())
                .contains("one side only, and the other side was not checked: V1.")
                .doesNotContain("V1'");
        assertThat(submit(blank(), "task", "generate", "span", "8", "outline", "mono-pitched")
                        .select("#result")
                        .text())
                .doesNotContain("V1'", "one side only");
    }

    @Test
    void aDesignSurvivesItsTablesItsFileAndTheOtherLanguage() throws Exception {
        Document designed = submit(blank(), "task", "generate", "span", "8");
        String file = send("/truss/document", designed).getContentAsString(StandardCharsets.UTF_8);
        Document opened = submit(submit(blank(), "task", "open", "file", file), "language", "pt-BR");
        assertThat(opened.select(".truss-verdict .badge").text()).isEqualTo("Atende");
        assertThat(send("/truss/document", opened).getContentAsString(StandardCharsets.UTF_8))
                .isEqualTo(file);
        assertThat(send("/truss/document", submit(opened, "task", "sections"))
                        .getContentAsString(StandardCharsets.UTF_8))
                .isEqualTo(file);

        Document welded = submit(
                designed,
                "groups",
                designed.select("#groups")
                        .first()
                        .wholeText()
                        .replace("Bolted", "Welded")
                        .replace("1/8", "3/16"));
        assertThat(welded.select(".truss-remarks").text()).contains("the joint is yet to be designed");
        assertThat(submit(welded, "task", "joints").select("tr:has(#bar-12)").text())
                .contains("Passes", "fillet");
    }

    @Test
    void aFileKeepsWhatTheTablesHaveNoColumnFor() throws Exception {
        ObjectNode document = edit(triangle(), "/groups/all", "'steel':{'fy':300,'fu':420}");
        edit(document, "/groups/rod", "'pretensioned':true");
        Document opened = submit(blank(), "task", "open", "file", document.toString());
        assertThat(TrussDocument.read(
                        MemberDocument.parse(send("/truss/document", opened).getContentAsByteArray())))
                .isEqualTo(TrussDocument.read(document));
    }

    @Test
    void visitorsWhoFillTheirQueueKeepTheirFormAndHoldUpNobodyElse() throws Exception {
        Document page = blank();
        CountDownLatch refused = new CountDownLatch(1);
        CompletableFuture<Boolean> release = new CompletableFuture<>();
        ExecutorService visitors = Executors.newCachedThreadPool();
        try {
            while (!refused.await(2, TimeUnit.MILLISECONDS)) {
                visitors.execute(() -> {
                    try {
                        gate.run(new MockHttpServletRequest(), new MockHttpServletResponse(), release::join);
                    } catch (RefusedException busy) {
                        refused.countDown();
                    }
                });
            }
            MockHttpServletResponse busy = send("/truss", page, TRIANGLE);
            assertThat(busy.getStatus()).isEqualTo(429);
            assertThat(busy.getContentAsString()).contains("Too many calculations", "AB A B all");
            assertThat(mvc.perform(post("/api/v1/truss/design").content("{}"))
                            .andReturn()
                            .getResponse()
                            .getStatus())
                    .isEqualTo(429);
            MockHttpServletRequest loggedIn = new MockHttpServletRequest();
            loggedIn.setUserPrincipal(() -> "Engineer A");
            assertThat(gate.run(loggedIn, new MockHttpServletResponse(), () -> "served"))
                    .isEqualTo("served");
        } finally {
            release.complete(true);
            visitors.shutdown();
            assertThat(visitors.awaitTermination(10, TimeUnit.SECONDS)).isTrue();
        }
    }
}
