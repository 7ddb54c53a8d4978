package tirante.app.teaching;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import tirante.engine.formula.Quantity;
import tirante.engine.formula.Term;
import tirante.engine.member.Shape;
import tirante.engine.sheet.Item;
import tirante.engine.text.Language;
import tirante.support.Cases;

class ShippedExamplesTest {
    private static final ShippedExamples ENGLISH = ShippedExamples.in(Language.ENGLISH);

    static Stream<String> ids() {
        return ENGLISH.listings().stream().map(Listing::id);
    }

    @ParameterizedTest
    @MethodSource("tirante.support.Cases#course")
    void everyCaseOfTheCourseShipsWithItsMemberAndItsPrintedNumbers(Cases.Case source) {
        Example example = ENGLISH.find(source.id()).orElseThrow();
        assertThat(example.content().member()).isEqualTo(source.member());
        assertThat(example.commentary().printed())
                .extracting(Commentary.Printed::value)
                .containsAll(source.published()
                        .valueStream()
                        .map(node -> node.doubleValue())
                        .toList());
    }

    @Test
    void theSectionsAndConnectionsThatTheCourseLacksShipToo() {
        assertThat(ids()).doesNotHaveDuplicates().allMatch(ExampleIds::isWellFormed);
        assertThat(ENGLISH.listings())
                .extracting(Listing::section)
                .contains(Shape.Kind.CHANNEL, Shape.Kind.I, Shape.Kind.ROUND_TUBE, Shape.Kind.RECT_TUBE);
        assertThat(ENGLISH.listings()).flatExtracting(Listing::topics).contains(Topic.values());
    }

    @Test
    void theThreeLinePlateShowsBothKindsOfPath() {
        // d' = 22.55: 2500 − (3 d' − 2 × 40²/240) × 12.5, and 2500 − 2 d' × 12.5.
        assertThat(rounded(valueOn(ENGLISH.find("three-line-plate").orElseThrow(), "net-area"), 2))
                .isEqualByComparingTo("1821.04");
        assertThat(rounded(valueOn(ENGLISH.find("three-line-plate-wide").orElseThrow(), "net-area"), 2))
                .isEqualByComparingTo("1936.25");
    }

    @ParameterizedTest
    @MethodSource("ids")
    void aReasonIsGivenExactlyWhereOurNumberDoesNotRoundToTheSources(String id) {
        Example example = ENGLISH.find(id).orElseThrow();
        for (Commentary.Printed printed : example.commentary().printed()) {
            BigDecimal source = BigDecimal.valueOf(printed.value()).stripTrailingZeros();
            double ours = valueOn(example, printed.line());
            boolean agrees = rounded(ours, Math.max(0, source.scale())).compareTo(source) == 0;
            assertThat(printed.reason().isEmpty()).as("%s is %s", printed, ours).isEqualTo(agrees);
            assertThat(ours / printed.value()).as(printed.line()).isBetween(0.988, 1.012);
        }
    }

    @ParameterizedTest
    @MethodSource("ids")
    void eachHasItsTextsInBothLanguagesAndMarksOnlyLinesThatExist(String id) {
        Example english = ENGLISH.find(id).orElseThrow();
        Example portuguese = ShippedExamples.in(Language.PORTUGUESE).find(id).orElseThrow();
        assertThat(List.of(english.title(), english.credit(), english.content().statement()))
                .noneMatch(String::isBlank);
        assertThat(portuguese.content().statement())
                .isNotBlank()
                .isNotEqualTo(english.content().statement());
        Stream<String> assumed = english.commentary().assumed().stream().map(Commentary.Assumed::line);
        assertThat(Stream.concat(english.content().notes().keySet().stream(), assumed.filter(line -> !line.isEmpty())))
                .isSubsetOf(english.calculation().sheet().lines().keySet());
    }

    private static BigDecimal rounded(double value, int digits) {
        return BigDecimal.valueOf(value).setScale(digits, RoundingMode.HALF_UP);
    }

    private static double valueOn(Example example, String line) {
        Item item = example.calculation().sheet().lines().get(line);
        Term.Variable value = item instanceof Item.Step step ? step.result() : ((Item.Given) item).variable();
        return value.value() / (value.quantity() == Quantity.FORCE ? 1000 : 1);
    }
}
