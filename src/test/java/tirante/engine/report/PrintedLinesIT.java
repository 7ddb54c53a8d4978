package tirante.engine.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Element;
import org.junit.jupiter.api.Test;
import tirante.engine.formula.Printing;
import tirante.engine.nbr8800.Calculation;
import tirante.engine.text.Language;
import tirante.support.RandomMembers;

/** What a sheet prints must hold when an engineer works it again with a calculator. */
class PrintedLinesIT {
    private static final double DRIFT = 0.0025;

    private int recomputed;

    @Test
    void everyLineOfEveryExampleGivesItsResult() {
        for (Calculation calculation : SampleSheets.all().values()) {
            SampleSheets.PRINTINGS.forEach(printing -> workAgain(calculation, printing));
        }
        assertThat(recomputed).isGreaterThan(3000);
    }

    @Test
    void everyLineOfRandomMembersGivesItsResult() {
        List<Calculation> members = RandomMembers.calculations(300).toList();
        for (int i = 0; i < members.size(); i++) {
            workAgain(members.get(i), SampleSheets.PRINTINGS.get(i % SampleSheets.PRINTINGS.size()));
        }
        assertThat(recomputed).isGreaterThan(3000);
    }

    @Test
    void aSheetInCentimetresGivesDimensionsInMillimetresAndWorksEachLineInOneUnit() {
        Element sheet = Jsoup.parse(SheetView.of(SampleSheets.named("course-hanger"), SampleSheets.PORTUGUESE_CM)
                .full()
                .toString());
        // An M16 bolt has a hole of 17.5 mm, and punching adds 2 mm.
        assertThat(numbersOf(sheet, "hole-deduction")).containsExactly("2", "17,5", "2", "19,5");
        assertThat(sheet.expectFirst("[data-line=hole-deduction] .result").text())
                .endsWith("mm");
        // Each of the two angles loses 1.95 cm × 0.635 cm, which leaves 12.8635 of 15.34 cm².
        assertThat(numbersOf(sheet, "net-area")).containsExactly("2", "15,34", "2", "1,95", "0,635", "12,864");
    }

    private static List<String> numbersOf(Element sheet, String line) {
        return sheet.select("[data-line=" + line + "] .sides mn").eachText();
    }

    private void workAgain(Calculation calculation, Printing printing) {
        Element sheet = Jsoup.parse(SheetView.of(calculation, printing).full().toString());
        String otherMark = printing.language() == Language.ENGLISH ? "," : ".";
        assertThat(sheet.getElementsByTag("mn").text()).doesNotContain(otherMark);
        for (Element sides : sheet.getElementsByClass("sides")) {
            Element result = sides.lastElementChild();
            Element numbers = result.previousElementSibling();
            if (numbers != null && numbers.hasClass("numbers")) {
                assertThat(ByHand.value(numbers))
                        .as(() -> sides.parent().text() + " in " + printing + " of " + calculation.member())
                        .isCloseTo(ByHand.value(result), within(rounding(result)));
                recomputed++;
            }
            if (sides.child(0).hasClass("compared")) {
                assertRelationHolds(sides);
            }
        }
    }

    private static void assertRelationHolds(Element sides) {
        int order = Double.compare(ByHand.value(sides.child(0)), ByHand.value(sides.lastElementChild()));
        boolean holds = switch (sides.child(1).getElementsByTag("mo").first().text()) {
            case "≤" -> order <= 0;
            case "≥" -> order >= 0;
            case "<" -> order < 0;
            default -> order > 0;
        };
        assertThat(holds).as(() -> sides.parent().text()).isTrue();
    }

    /** A little over one unit of the last digit, but never much of the value: trailing zeros are not printed. */
    private static double rounding(Element result) {
        String[] parts = result.getElementsByTag("mn").text().split("[.,]", -1);
        double lastDigit = Math.pow(10, parts.length == 1 ? 0 : -parts[1].length());
        double size = Math.abs(ByHand.value(result));
        return Math.min(1.5 * lastDigit, 0.015 * size) + DRIFT * size + 1e-6;
    }
}
