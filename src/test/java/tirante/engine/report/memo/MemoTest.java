package tirante.engine.report.memo;

import static org.assertj.core.api.Assertions.assertThat;
import static tirante.engine.report.SampleSheets.ENGLISH_MM;
import static tirante.engine.report.SampleSheets.PORTUGUESE_CM;

import java.io.IOException;
import java.io.StringWriter;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Element;
import org.jsoup.parser.Parser;
import org.junit.jupiter.api.Test;
import tirante.engine.nbr8800.Nbr8800;
import tirante.engine.report.SampleSheets;
import tirante.engine.text.FieldError;

class MemoTest {
    private static final LocalDate DAY = LocalDate.of(2026, 3, 9);
    private static final TitleBlock BLOCK =
            new TitleBlock("Shed", "Client A", "Site A", "Engineer A", "C-123", "A-456", "R2", DAY);
    private static final List<MemoEntry> MEMBERS = List.of(
            MemoEntry.of("D1", 4, SampleSheets.named("i-flanges-welded")),
            MemoEntry.of("D2", 1, SampleSheets.named("course-hanger")),
            MemoEntry.of("D3", 2, SampleSheets.named("plate-staggered")),
            MemoEntry.refused("D4", 1, List.of(FieldError.of("section", "error.object"))));

    private static Element project(Memo.Detail detail, List<MemoEntry> members) {
        return Jsoup.parse(new Memo(BLOCK, ENGLISH_MM, detail, members).html());
    }

    @Test
    void theMemoOfOneMemberNeedsNoOtherFile() {
        String html = Memo.ofOne(SampleSheets.named("course-hanger"), PORTUGUESE_CM, TitleBlock.dated(DAY))
                .html();
        Parser parser = Parser.htmlParser().setTrackErrors(5);
        Element memo = Jsoup.parse(html, "", parser);
        assertThat(parser.getErrors()).isEmpty();
        assertThat(html.replaceFirst("url\\(data:font/woff2;base64,[^)]+\\)", ""))
                .doesNotContain("http", "url(", "@import");
        assertThat(memo.select("script, [src], [style]")).isEmpty();
        assertThat(memo.select("[href]").eachAttr("href")).allMatch(link -> link.matches("#.+|data:,"));
        assertThat(memo.expectFirst("html").attr("lang")).isEqualTo("pt-BR");
        assertThat(memo.text())
                .contains("216,45 kN", "348,64 kN", "09/03/2026", "versão " + Nbr8800.VERSION, "NBR 14762")
                .contains("não foi consultado diretamente", "não o substitui", "Local e data");
    }

    @Test
    void aProjectsMemoHasEveryChapterAndNamesWhoAnswersForItOnEveryLeaf() {
        Element memo = project(Memo.Detail.FULL, MEMBERS);
        assertThat(memo.select(".chapter").eachText())
                .containsExactlyElementsOf(memo.select(".contents a").eachText())
                .hasSize(5);
        assertThat(memo.expectFirst(".title-block").text())
                .contains("Shed", "Client A", "Site A", "Engineer A", "C-123", "A-456", "R2", "2026-03-09");
        assertThat(memo.select(".leaf > .running-head").eachText())
                .hasSize(7)
                .allSatisfy(head -> assertThat(head).contains("Shed", "Engineer A", "ART A-456", "Revision R2"));
        assertThat(memo.select("[id]").eachAttr("id"))
                .doesNotHaveDuplicates()
                .containsAll(memo.select("a").eachAttr("href").stream()
                        .map(link -> link.substring(1))
                        .toList());
        assertThat(memo.expectFirst(".signature").text()).contains("Engineer A", "CREA C-123");
    }

    @Test
    void theSummaryTableNamesWhatFailedAndWhatWasNotChecked() {
        Element memo = project(Memo.Detail.SUMMARY, MEMBERS);
        assertThat(memo.expectFirst(".summary tbody").text())
                .containsSubsequence(
                        "D1",
                        "Passes with warnings",
                        "Warning: Gusset yield",
                        "width was not given",
                        "D2",
                        "216.45",
                        "0.734",
                        "Incomplete",
                        "Missing: the end distance",
                        "D3",
                        "Fails: Slenderness",
                        "D4",
                        "could not be computed",
                        "Incomplete");
        assertThat(memo.expectFirst(".tally").text())
                .startsWith("Members: 4 Pass: 1 Incomplete: 2 Fail: 1 With warnings:");
        assertThat(memo.select(".numbers")).isEmpty();
    }

    @Test
    void eachChoiceThatAnySheetUsedIsListedOnce() {
        Element memo = project(Memo.Detail.FULL, MEMBERS);
        List<String> used = memo.select(".choice-note").stream()
                .map(note -> note.text().substring(note.expectFirst("b").text().length() + 1))
                .distinct()
                .toList();
        assertThat(memo.select(".choices li").eachText()).isNotEmpty().isEqualTo(used);
    }

    @Test
    void aMemoWithoutMembersSaysSo() {
        assertThat(project(Memo.Detail.FULL, List.of()).text()).contains("This memo has no members.");
    }

    @Test
    void whatUsersTypedStaysText() {
        String typed = "</title></style><i>\"&lt;";
        TitleBlock block = new TitleBlock(typed, typed, typed, typed, typed, typed, typed, DAY);
        List<MemoEntry> members = List.of(MemoEntry.of(typed, 1, SampleSheets.named("i-butt")));
        Element memo = Jsoup.parse(new Memo(block, ENGLISH_MM, Memo.Detail.FULL, members).html());
        assertThat(memo.select("i")).isEmpty();
        assertThat(memo.select("h1, title, .member, .summary a, .running-head, .signature")
                        .eachText())
                .allSatisfy(text -> assertThat(text).contains(typed));
    }

    @Test
    void eachSheetIsWrittenBeforeTheNextMemberIsAskedFor() throws IOException {
        StringWriter writer = new StringWriter();
        List<Integer> writtenWhenAsked = new ArrayList<>();
        Iterable<MemoEntry> members = () -> IntStream.range(0, 3)
                .mapToObj(i -> {
                    writtenWhenAsked.add(writer.getBuffer().length());
                    return MEMBERS.get(i);
                })
                .iterator();
        new Memo(BLOCK, ENGLISH_MM, Memo.Detail.FULL, members).writeTo(writer);
        assertThat(writtenWhenAsked).hasSize(6);
        assertThat(writtenWhenAsked.get(4) - writtenWhenAsked.get(3)).isGreaterThan(10_000);
        assertThat(writtenWhenAsked.get(5) - writtenWhenAsked.get(4)).isGreaterThan(10_000);
        assertThat(writer).hasToString(new Memo(BLOCK, ENGLISH_MM, Memo.Detail.FULL, members).html());
    }
}
