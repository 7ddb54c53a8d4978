package tirante.engine.report.memo;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.time.LocalDate;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;
import org.junit.jupiter.api.Test;
import tirante.engine.nbr8800.Calculation;
import tirante.engine.nbr8800.Nbr8800;
import tirante.engine.report.Finding;
import tirante.engine.report.SampleSheets;
import tirante.engine.report.html.Markup;
import tirante.engine.sheet.Sheet;
import tirante.engine.sheet.Status;
import tirante.engine.text.FieldError;
import tirante.support.TestMembers;

class GroupedMemoTest {
    private static final TitleBlock BLOCK =
            new TitleBlock("Shed", "", "", "Engineer A", "CREA-AL 0213", "77", "R1", LocalDate.EPOCH);

    private static Document memo(List<MemoEntry> members) {
        return Jsoup.parse(new Memo(BLOCK, SampleSheets.ENGLISH_MM, Memo.Detail.GROUPED, members).html());
    }

    /** A butt-welded plate that yields at 227.27 kN, and whose slenderness passes 300 at a length of 866 mm. */
    private static MemoEntry plate(String mark, String fields) {
        return MemoEntry.of(
                mark,
                1,
                Nbr8800.check(TestMembers.json(
                        "{'section':{'shape':'plate','b':100,'t':10},'steel':'A36','connection':{'type':'butt'},"
                                + fields + "}")));
    }

    private static MemoEntry plate(String mark, int length, int force) {
        return plate(mark, "'length':" + length + ",'demand':{'force':" + force + "}");
    }

    private static List<String> sheets(Document memo) {
        return memo.select("h3.member").stream().map(Element::ownText).toList();
    }

    @Test
    void theWorstOfEachSignStandsForTheRestAndABarWithNoForceAddsNoSheet() {
        Document memo = memo(List.of(
                plate("A", 300, 0),
                plate("B", 300, 100),
                plate("C", 300, 150),
                plate("D", 300, -10),
                plate("E", 300, -20)));

        assertThat(sheets(memo)).containsExactly("C", "E");
        assertThat(memo.select(".stands-for").eachText())
                .containsExactly(
                        "This sheet stands for: A, B, C. Of these, it is the most used in tension.",
                        "This sheet stands for: D, E. Of these, it is the most used in compression. The drawings are on the sheet of C.");
        assertThat(memo.select(".summary th a").eachAttr("href")).containsExactly("#m3", "#m3", "#m3", "#m5", "#m5");
        assertThat(memo.select(".summary .utilisation").eachText()).startsWith("0.000", "0.440", "0.660");
    }

    @Test
    void noFailureMissingInputOrRefusalHidesBehindAMoreLoadedMember() {
        Document memo = memo(List.of(
                plate("Loaded", 500, 200),
                plate("Slender", 1000, -1),
                plate("Slenderer", 2000, -1),
                plate("Unmeasured", "'demand':{'force':10}"),
                plate("Unloaded", "'length':500"),
                MemoEntry.refused("Refused", 1, List.of(FieldError.of("steel", "error.required")))));

        assertThat(sheets(memo)).containsExactly("Loaded", "Slenderer", "Unmeasured", "Unloaded", "Refused");
        assertThat(memo.select(".remarks").text()).contains("In: Slender.", "In: Slenderer.", "In: Unmeasured.");
        assertThat(memo.expectFirst(".summary tr:has(a:matchesOwn(^Slender$))").text())
                .containsIgnoringCase("slenderness")
                .contains("Fails");
    }

    @Test
    void groupsNeverShareASheetAndTheirNamesStayText() {
        Document memo = memo(List.of(plate("A", 500, 10).inGroup("<b>Ties"), plate("B", 500, 200)));

        assertThat(sheets(memo)).containsExactly("A", "B");
        assertThat(memo.select(".summary .group").eachText()).containsExactly("<b>Ties", "No group");
    }

    @Test
    void everyFindingOfEveryBarOfATrussIsPrintedWithItsMark() throws IOException {
        List<MemoEntry> members = OfficeTruss.asDrawn();
        Document memo = memo(members);

        assertThat(memo.select(".summary th a")).hasSize(41);
        assertThat(memo.select(".remarks")).isNotEmpty();
        for (MemoEntry member : members) {
            Sheet sheet = Objects.requireNonNull(member.calculation()).sheet();
            assertThat(memo.select(".remarks b:matches(\\b" + member.mark() + "\\b)"))
                    .hasSameSizeAs(Finding.of(sheet));
            assertThat(memo.select(".stands-for").text()).containsPattern("\\b" + member.mark() + "\\b");
            sheet.checks(Status.FAIL)
                    .forEach(check -> assertThat(
                                    memo.select("tr[data-check=" + check.id().key() + "] .fail"))
                            .isNotEmpty());
        }
    }

    @Test
    void loadsAndSourcesComeOnceAndASheetOpensWithItsChecks() throws IOException {
        Document memo = memo(OfficeTruss.withEveryAngleDoubled());

        assertThat(memo.select(".tally").text()).contains("Pass: 41");
        assertThat(memo.select(".cases tbody th").eachText()).containsExactly("CP", "SC", "V0", "V90");
        assertThat(memo.select(".combinations tbody th").eachText())
                .contains("1.25 × CP + 1.50 × SC", "1.00 × CP + 1.40 × V90");
        assertThat(memo.select(".forces tbody tr").eachText()).hasSize(41).contains("BI2 37.80 27.00 −59.40 −69.00");
        assertThat(memo.select(".sections tbody tr").eachText()).hasSize(5).allMatch(row -> row.contains("Gerdau"));
        assertThat(memo.select(".compact > .verdict + .checks")).hasSameSizeAs(sheets(memo));

        assertThat(memo.expectFirst(".compact .columns").text())
                .contains("Action G1", "Action Q1", "Action Q3")
                .doesNotContain("Q4");
    }

    /** The chords have 20 bars of four 5/8" bolts; four diagonals have three of 1/2", and 17 other bars have two. */
    @Test
    void theBillCountsBothPartsOfAPairTheBoltsOfBothEndsAndTheSpacers() throws IOException {
        Document memo = memo(OfficeTruss.asDrawn());

        assertThat(memo.select(".bill tbody tr").eachText())
                .anyMatch(row -> row.startsWith("L 2.1/2\" x 3/16\" A36 20 40.00"));
        assertThat(memo.select(".fittings tbody tr").eachText())
                .contains("Bolt 5/8\" A325 160", "Bolt 1/2\" A325 92", "Spacer of 8 mm for 2L 3\" x 1/4\" 30");
    }

    @Test
    void casesOfOneNameStayApartAndManyCasesTakeSeveralTables() {
        String many = IntStream.rangeClosed(1, 9)
                .mapToObj(i -> "{'name':'G" + i + "','category':'steel','force':" + i + "}")
                .collect(Collectors.joining(","));
        Document memo = memo(List.of(
                plate("A", "'length':500,'demand':{'actions':[" + many + "]}"),
                plate("B", "'length':500,'demand':{'actions':[{'name':'G1','category':'general','force':20}]}")));

        assertThat(memo.select(".cases tbody tr").eachText())
                .hasSize(10)
                .last()
                .asString()
                .contains("G1 (2)", "1.50");
        assertThat(memo.select(".forces").eachText()).hasSize(2).endsWith("Mark G9 G1 (2) A 9.00 – B – 20.00");
    }

    @Test
    void aCompactSheetLeavesOutBalancedWeldsAndThePathsThatLost() {
        Calculation welded = Nbr8800.check(
                TestMembers.json(
                        "{'section':{'catalog':'L 3 x 1/4'},'steel':'A36','length':2000,'demand':{'force':100},"
                                + "'connection':{'type':'welded','through':'leg','longitudinal':[100,100],'leg':5,'electrode':'E70'}}"));
        List<MemoEntry> members =
                List.of(MemoEntry.of("W", 1, welded), MemoEntry.of("S", 1, SampleSheets.named("plate-staggered")));
        Document full = Jsoup.parse(new Memo(BLOCK, SampleSheets.ENGLISH_MM, Memo.Detail.FULL, members).html());
        String teaching = "[data-line=economic-length], [data-line^=balanced-length]";

        assertThat(full.select(teaching)).hasSizeGreaterThan(1);
        assertThat(memo(members).select(teaching)).isEmpty();
        assertThat(full.select(".line:contains(Path 2)")).isNotEmpty();
        assertThat(memo(members).select(".line:contains(Path 2)")).isEmpty();
        assertThat(memo(members).select(".line:contains(Path 1)")).isNotEmpty();
    }

    @Test
    void theCoverNamesWhoSignsAndFurtherChaptersComeBeforeTheLoads() {
        Cover cover = new Cover(
                "Office",
                "data:image/png;base64,AA==",
                "Engineer A",
                "Engineer B",
                List.of(
                        new Cover.Issue("R0", LocalDate.EPOCH, "For approval", "Engineer A", ""),
                        new Cover.Issue("R1", LocalDate.EPOCH, "New wind", "Engineer A", "Engineer B")));
        List<MemoChapter> drawing =
                List.of(new MemoChapter("drawing", "Drawing", new Markup().element("p", "A truss")));
        Document memo = Jsoup.parse(new Memo(
                        BLOCK,
                        cover,
                        drawing,
                        SampleSheets.ENGLISH_MM,
                        Memo.Detail.GROUPED,
                        List.of(plate("A", 500, 10)))
                .html());

        assertThat(memo.select(".revisions tbody tr").eachText())
                .containsExactly(
                        "R0 1970-01-01 For approval Engineer A Not checked",
                        "R1 1970-01-01 New wind Engineer A Engineer B");
        assertThat(memo.select(".signature").text())
                .contains("Engineer B", "CREA-AL 0213 · ART 77")
                .doesNotContain("CREA CREA", "not checked");
        assertThat(memo.select(".contents a").eachAttr("href"))
                .containsExactly("#rules", "#drawing", "#loads", "#summary", "#sheets", "#bill", "#scope");
        assertThat(memo(List.of()).text()).contains("This memo was not checked by another engineer.");
    }
}
