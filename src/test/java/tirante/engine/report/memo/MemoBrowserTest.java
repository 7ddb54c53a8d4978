package tirante.engine.report.memo;

import static org.assertj.core.api.Assertions.assertThat;
import static tirante.support.Visitors.assertAccessible;

import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.Media;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.time.LocalDate;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import tirante.engine.report.SampleSheets;
import tirante.support.AppTest;
import tirante.support.Visitors;

class MemoBrowserTest extends AppTest {
    /** 176 mm, the width of A4 between the memo's margins. */
    private static final int PRINTED_WIDTH = 665;

    private static final String CUT_OFF = """
            [...document.querySelectorAll('.equation, .checks, .drawing')]
              .filter(e => e.scrollWidth > e.clientWidth + 1
                  || e.getBoundingClientRect().right > e.closest('.sheet').getBoundingClientRect().right + 1)
              .map(e => e.textContent)""";

    @RegisterExtension
    final Visitors visitors = new Visitors(this::url);

    private static String memoOf(String... specimens) {
        List<MemoEntry> members = Stream.of(specimens)
                .map(name -> MemoEntry.of(name, 1, SampleSheets.named(name)))
                .toList();
        TitleBlock block = TitleBlock.dated(LocalDate.of(2026, 3, 9));
        return new Memo(block, SampleSheets.PORTUGUESE_CM, Memo.Detail.FULL, members).html();
    }

    @Test
    void nothingIsCutOffOnAPhoneOrOnA4() {
        Page page = visitors.openOnPhone("pt-BR");
        page.setContent(memoOf("course-hanger", "plate-staggered", "rect-tube-slot", "plate-pin"));
        assertThat((List<?>) page.evaluate(CUT_OFF)).isEmpty();
        page.setViewportSize(PRINTED_WIDTH, 1000);
        page.emulateMedia(new Page.EmulateMediaOptions().setMedia(Media.PRINT));
        assertThat((List<?>) page.evaluate(CUT_OFF)).isEmpty();
    }

    @Test
    void theGroupedMemoOfATrussFitsItsColumnsAndThirtyPages() throws IOException {
        Page page = visitors.openOnPhone("pt-BR");
        page.setContent(new Memo(
                        TitleBlock.dated(LocalDate.EPOCH),
                        SampleSheets.PORTUGUESE_CM,
                        Memo.Detail.GROUPED,
                        OfficeTruss.withEveryAngleDoubled())
                .html());
        assertThat((List<?>) page.evaluate(CUT_OFF)).isEmpty();

        page.setViewportSize(PRINTED_WIDTH, 1000);
        page.emulateMedia(new Page.EmulateMediaOptions().setMedia(Media.PRINT));
        assertThat((List<?>) page.evaluate(CUT_OFF)).isEmpty();
        String pdf =
                new String(page.pdf(new Page.PdfOptions().setPreferCSSPageSize(true)), StandardCharsets.ISO_8859_1);
        assertThat(Pattern.compile("/Type /Page\\b").matcher(pdf).results().count())
                .isBetween(10L, 30L);
    }

    @Test
    void formulasAreSetInTheEmbeddedFontWhoseBracketsGrow() {
        Page page = visitors.openOnPhone("pt-BR");
        page.setContent(memoOf("course-hanger"));
        assertThat(page.evaluate("document.fonts.ready.then(fonts => [...fonts].map(font => font.status).join())"))
                .isEqualTo("loaded");
        Object growth = page.evaluate("""
                Math.min(...[...document.querySelectorAll('mrow:has(> mfrac) > mo[stretchy=true]')]
                  .map(bracket => bracket.getBoundingClientRect().height
                    / bracket.parentElement.querySelector('mfrac').getBoundingClientRect().height))""");
        assertThat(((Number) growth).doubleValue()).isBetween(0.9, 1.6);
    }

    @Test
    void aMemoIsAccessibleOnAPhone() {
        Page page = visitors.openOnPhone("pt-BR");
        page.setContent(memoOf("course-hanger"));
        assertAccessible(page);
    }
}
