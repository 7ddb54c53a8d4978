package tirante.engine.report.math;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.Base64;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.jsoup.Jsoup;
import org.junit.jupiter.api.Test;
import tirante.engine.formula.Printing;
import tirante.engine.member.document.MemberDocument;
import tirante.engine.nbr8800.Calculation;
import tirante.engine.nbr8800.Nbr8800;
import tirante.engine.report.SampleSheets;
import tirante.engine.report.SheetView;
import tirante.engine.report.memo.Memo;
import tirante.engine.report.memo.TitleBlock;
import tirante.support.RandomMembers;

/** A character that the embedded font lacks would come from whatever font the reader's machine has. */
class MathFontTest {
    private final Set<String> used = new TreeSet<>();

    @Test
    void theFontHasEveryCharacterOfEverySheet() throws IOException {
        SampleSheets.all().values().forEach(sample -> collect(sample, SampleSheets.PORTUGUESE_CM));
        RandomMembers.calculations(40).forEach(member -> collect(member, SampleSheets.ENGLISH_MM));
        assertThat(used).contains("γ", "χ", "ℓ", "≤", "ç");
        assertNoneIsMissing();
    }

    @Test
    void theFontHasEverySymbolOfAnInstructorsLatex() throws IOException {
        Files.readString(Path.of("src/main/java/tirante/app/teaching/markdown/LatexSymbols.java"))
                .codePoints()
                .filter(point -> point != '\n')
                .forEach(point -> used.add(Character.toString(point)));
        assertThat(used).contains("ω", "∑");
        assertNoneIsMissing();
    }

    private void assertNoneIsMissing() throws IOException {
        String font = new String(read("/report/font-characters.txt"), StandardCharsets.UTF_8);
        assertThat(used)
                .filteredOn(character -> !font.contains(character))
                .as("characters to add, as data/font/README.md describes")
                .isEmpty();
    }

    @Test
    void theMemoOfOneMemberCarriesTheFontInUnder200Kilobytes() throws IOException {
        String font = Base64.getEncoder().encodeToString(read("/static/fonts/tirante-math.woff2"));
        Map<String, Calculation> samples = new HashMap<>(SampleSheets.all());
        samples.put("every check of a pair under reversal", Nbr8800.check(MemberDocument.read("""
                {"section": {"catalog": "2L 3 x 1/4", "gap": 8}, "steel": "A36", "length": 2500, "spacers": 2,
                 "demand": {"force": 250, "leastForce": -100},
                 "connection": {"type": "bolted", "through": "leg", "bolt": {"grade": "A325", "size": "3/4"},
                   "grid": {"perLine": 4, "pitch": 60, "end": 40, "edge": 32},
                   "gusset": {"t": 8, "end": 40, "width": 250, "freeLength": 120}}}""")));
        samples.forEach((name, sample) -> {
            String memo = Memo.ofOne(sample, SampleSheets.PORTUGUESE_CM, TitleBlock.dated(LocalDate.EPOCH))
                    .html();
            assertThat(memo.contains("url(data:font/woff2;base64," + font + ")"))
                    .as(name)
                    .isTrue();
            assertThat(memo.getBytes(StandardCharsets.UTF_8).length).as(name).isLessThan(200_000);
        });
    }

    private void collect(Calculation calculation, Printing printing) {
        Jsoup.parse(SheetView.of(calculation, printing).full().toString())
                .select("math, var, .words")
                .forEach(element ->
                        element.wholeText().codePoints().forEach(point -> used.add(Character.toString(point))));
    }

    private static byte[] read(String resource) throws IOException {
        try (InputStream in = MathFontTest.class.getResourceAsStream(resource)) {
            return in.readAllBytes();
        }
    }
}
