package tirante.app.project.web;

import static org.assertj.core.api.Assertions.assertThat;
import static org.springframework.test.web.servlet.request.MockMvcRequestBuilders.get;
import static org.springframework.test.web.servlet.request.MockMvcRequestBuilders.post;

import java.net.URI;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.Test;
import tirante.app.project.Progress;
import tirante.app.project.ProjectTest;
import tirante.app.project.member.Change;
import tirante.app.project.member.CheckedMember;
import tirante.app.project.member.MemberOrder;
import tirante.app.project.member.StoredMember;
import tirante.engine.member.document.MemberDocument;
import tirante.engine.sheet.Verdict;

class MemberListPageTest extends ProjectTest {
    private List<String> listed(String query) throws Exception {
        return page(get(URI.create(project.address() + query)))
                .select("tbody .col-mark")
                .eachText();
    }

    /** The database also counts the statements of scheduled tasks, so this takes the least of several counts. */
    private long queriesFor(String address) throws Exception {
        long least = Long.MAX_VALUE;
        for (int i = 0; i < 3; i++) {
            least = Math.min(least, statementsWhileOpening(address));
        }
        return least;
    }

    private long statementsWhileOpening(String address) throws Exception {
        jdbc.execute("set query_statistics true");
        try {
            assertThat(browse(get(address)).getStatus()).isEqualTo(200);
            return jdbc.queryForObject(
                    "select sum(execution_count) from information_schema.query_statistics where sql_statement not ilike '%spring_session%'",
                    Long.class);
        } finally {
            jdbc.execute("set query_statistics false");
        }
    }

    @Test
    void theOverviewCountsVerdictsAndSumsMass() throws Exception {
        edits.add(project, owner.person(), plate("D1", 4, 100));
        add("D2", 300);
        edits.add(
                project,
                owner.person(),
                CheckedMember.of("D3", 2, MemberDocument.parse(plate(100).replace("\"length\":500,", ""))));
        remove(add("D4", 100));
        Document page = page(get(project.address()));

        assertThat(page.select(".tile").eachText()).containsExactly("1 Passes", "1 Fails", "1 Incomplete");
        assertThat(page.select(".masses").text()).contains("PL 100 x 10 A36 19.6 kg*", "2 pieces without a length");
        assertThat(page.select("tbody tr").first().select("th, td").eachText())
                .containsExactly("D1", "PL 100 x 10 A36", "4", "100.00", "Gross yield", "0.440", "Passes");
    }

    @Test
    void aMemberThatFailsOnSomethingElseThanStrengthSaysOnWhat() throws Exception {
        edits.add(
                project,
                owner.person(),
                CheckedMember.of("D1", 1, MemberDocument.parse(plate(100).replace("500", "5000"))));
        assertThat(page(get(project.address())).select(".shortcomings .failure").text())
                .startsWith("Slenderness.");
    }

    @Test
    void theListSortsFiltersAndSearches() throws Exception {
        add("D10", 50);
        add("D2", 300);
        add("Pé & 1", 100);

        assertThat(listed("")).containsExactly("D2", "D10", "Pé & 1");
        assertThat(listed("?descending=true")).containsExactly("Pé & 1", "D10", "D2");
        assertThat(listed("?sort=utilisation&descending=true")).containsExactly("D2", "Pé & 1", "D10");
        assertThat(listed("?verdict=pass&q=pl100")).containsExactly("D10", "Pé & 1");
        for (MemberOrder order : MemberOrder.values()) {
            assertThat(listed("?sort=" + order.key())).hasSize(3);
        }
        String sorted = page(get(project.address()).param("q", "PE & "))
                .select("th.col-force a")
                .attr("href");
        assertThat(listed(sorted.substring(project.address().length()))).containsExactly("Pé & 1");
        assertThat(page(get(project.address()).param("q", "\0_"))
                        .select(".empty")
                        .text())
                .contains("No member matches");
    }

    @Test
    void aPagePastTheEndShowsTheLast() throws Exception {
        addMany(51);
        assertThat(listed("")).hasSize(50);
        assertThat(listed("?page=9")).containsExactly("B51");
    }

    @Test
    void theNumberOfQueriesDoesNotGrowWithTheList() throws Exception {
        add("A1", 100);
        send(post(api("/revisions")), "");
        long forOne = queriesFor(project.address());
        long forNoChanges = queriesFor(project.address() + "/changes");
        addMany(1_200);

        assertThat(queriesFor(project.address())).isEqualTo(forOne);
        assertThat(queriesFor(project.address() + "/changes")).isLessThanOrEqualTo(forNoChanges + 1);
    }

    @Test
    void changingTheSteelShowsFirstWhichVerdictsChange() throws Exception {
        add("D1", 100);
        StoredMember failing = add("D2", 300);
        add("X1", 300);
        Document choice = page(post(project.address() + "/selection")
                .param("to", "change")
                .param("all", "true")
                .param("q", "d"));
        assertThat(choice.select(".lead").text()).isEqualTo("2 members: D1, D2");

        // A572-50 yields at 1000 × 345 / 1.10 = 313.6 kN.
        Document preview = page(post(project.address() + "/batches")
                .param("kind", "steel")
                .param("value", "A572-50")
                .param("all", "true")
                .param("q", "d"));
        assertThat(preview.select("tbody tr").first().text())
                .containsSubsequence("D2", "verdict changes", "1.320", "Fails", "0.957", "Passes");
        assertThat(current(failing).summary().verdict()).isEqualTo(Verdict.FAIL);

        Document applied = page(post(preview.select("main form").attr("action")));
        assertThat(listed("?verdict=fail")).containsExactly("X1");
        page(post(applied.select("main form").attr("action")));
        assertThat(listed("?verdict=fail")).containsExactly("D2", "X1");
    }

    @Test
    void aChangeThatAMemberCannotTakeNamesIt() throws Exception {
        add("D1", 100);
        Document refusal = page(post(project.address() + "/batches")
                .param("kind", "rules")
                .param("value", "1986")
                .param("all", "true"));
        assertThat(refusal.select(".problem p").text()).startsWith("D1: ").contains("1986");
    }

    @Test
    void theSampleProjectHasSomethingToMend() throws Exception {
        Document sample = page(post("/projects/sample"));
        assertThat(sample.select(".tile").eachText()).containsExactly("9 Passes", "1 Fails", "1 Incomplete");
        assertThat(sample.select("tr:has(.col-mark:contains(BS1))").text()).contains("195.00", "Compression");
    }

    @Test
    void aStrutIsListedWithItsSignAndASquashLoadAsALowerBound() throws Exception {
        add("P1", -20);
        edits.add(
                project,
                owner.person(),
                CheckedMember.stored("P2", 1, plate(-20).replace("\"length\":500,", "")));
        Document list = page(get(project.address()));
        assertThat(list.select("td.col-force").eachText()).hasSize(2).allMatch(force -> force.matches("[-−]20.00"));
        // 20 kN of 52.46 with buckling, and of 227.27 without.
        assertThat(list.select("td.col-utilisation").eachText())
                .satisfiesExactly(
                        buckling -> assertThat(buckling).contains("38").doesNotContain("≥"),
                        squash -> assertThat(squash).startsWith("≥"));
    }

    @Test
    void sectionsSortByTheirSizeOnEveryPage() throws Exception {
        List<String> bySize = List.of("L 3/4 x 1/8", "L 50 x 5", "L 2.1/2 x 1/4", "L 100 x 8");
        List<Change> changes = IntStream.range(0, 80)
                .mapToObj(i -> Change.create(CheckedMember.of(
                        "M" + i,
                        1,
                        MemberDocument.parse("{\"section\":{\"catalog\":\"" + bySize.get(3 - i % 4)
                                + "\"},\"steel\":\"A36\",\"connection\":{\"type\":\"butt\"}}"))))
                .toList();
        edits.apply(project, owner.person(), null, changes, Progress.NONE);
        List<String> expected = Stream.of(3, 2, 1, 0)
                .flatMap(first -> IntStream.range(0, 20).mapToObj(i -> "M" + (first + 4 * i)))
                .toList();

        assertThat(listed("?sort=section")).isEqualTo(expected.subList(0, 50));
        assertThat(listed("?sort=section&page=1")).isEqualTo(expected.subList(50, 80));
        assertThat(listed("?sort=section&descending=true")).startsWith("M0", "M4");
    }
}
