package tirante.engine.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Element;
import org.jsoup.select.Elements;
import org.junit.jupiter.api.Test;
import tirante.engine.nbr8800.Calculation;
import tirante.support.RandomMembers;

class LegendsTest {

    @Test
    void noLineUsesASymbolThatNothingBeforeItHasNamed() {
        List<Calculation> members = new ArrayList<>(SampleSheets.all().values());
        RandomMembers.calculations(120).forEach(members::add);
        for (Calculation member : members) {
            Set<String> named = new HashSet<>(Set.of("π"));
            for (Element block : page(member).select(".legend, .line[data-line]")) {
                if (block.hasClass("legend")) {
                    assertThat(block.select("dd")).allMatch(Element::hasText);
                    block.select("dt var").forEach(symbol -> named.add(symbol.text()));
                    continue;
                }
                assertThat(named)
                        .as(() -> block.id() + " of " + member.member())
                        .containsAll(symbols(block.select(block.hasClass("outcome") ? "math" : ".formula")));
                named.addAll(symbols(block.select(".equation > math")));
            }
        }
    }

    @Test
    void aLegendGivesAValueThatIsTheSameAllOverTheSheetAndOnlyOnce() {
        List<String> entries =
                page(SampleSheets.named("channel-web")).select(".legend > div").eachText();

        assertThat(entries)
                .doesNotHaveDuplicates()
                .anyMatch(entry -> entry.matches("Cts = 1(\\.0+)?: Tension-stress factor"));
    }

    private static Element page(Calculation member) {
        return Jsoup.parse(SheetView.of(member, SampleSheets.ENGLISH_MM).full().toString())
                .body();
    }

    private static List<String> symbols(Elements sides) {
        List<String> symbols = new ArrayList<>();
        for (Element letter : sides.select("mi")) {
            Element parent = letter.parent();
            symbols.add(letter.text()
                    + (parent.tagName().startsWith("msub") ? parent.child(1).text() : ""));
        }
        return symbols;
    }
}
