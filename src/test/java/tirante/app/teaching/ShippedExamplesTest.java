package tirante.app.teaching;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import tirante.app.editor.form.MemberForm;
import tirante.engine.formula.Quantity;
import tirante.engine.formula.Term;
import tirante.engine.member.Member;
import tirante.engine.member.Shape;
import tirante.engine.sheet.CheckId;
import tirante.engine.sheet.Item;
import tirante.engine.sheet.Verdict;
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
    @CsvSource(textBlock = """
            # Ne in kN, and χ A fy/1.10 with λ0² = Ag fy/Ne. Ney = π² E × 4210 × 33.5²/Ly².
            w-column-unbraced, 373.05, 297.42, FAIL
            w-column-braced, 1492.18, 878.57, PASS
            # Nez = (π² E × 7.3104e10/5000² + 77,000 × 104,400)/113.35².
            w-column-twist, 1074.86, 750.03, FAIL
            # The web keeps 218.72 mm of its 272 under 2024, and 216.62 under 2008.
            slender-web-2024, 1934.44, 626.76, PASS
            slender-web-2008, 1934.44, 637.32, PASS
            # Ney = 326.56 × 106.86²/(106.86² + 64.35²) = 239.64, coupled with Nez = 2069.7 at H = 0.8512.
            double-angle-chord-two-panels, 235.15, 185.35, PASS
            channel-strut, 556.22, 387.30, PASS
            # Leq = 32 × 23.6 + 1.25 × 2200 = 3505.2 mm, and I1 = 50 cm⁴.
            reversed-diagonal, 80.33, 64.04, PASS
            """)
    void theStrutsWithNoPublishedAnswerAgreeWithAHandCalculation(
            String id, double ne, double resistance, Verdict verdict) {
        Example example = ENGLISH.find(id).orElseThrow();
        assertThat(valueOn(example, "buckling-force")).isCloseTo(ne, within(0.02));
        assertThat(valueOn(example, "compression-resistance")).isCloseTo(resistance, within(0.02));
        assertThat(example.calculation().sheet().verdict()).isEqualTo(verdict);
    }

    @ParameterizedTest
    @CsvSource({
        "pin-plate, PIN_BEARING",
        "pin-with-fork, PIN_SHEAR",
        "course-hanger, BOLT_SHEAR",
        "double-angle-2024, BLOCK_SHEAR",
        "reversed-diagonal, COMPRESSION"
    })
    void whatARemarkSaysGovernsDoes(String id, CheckId governing) {
        assertThat(ENGLISH.find(id)
                        .orElseThrow()
                        .calculation()
                        .sheet()
                        .governing()
                        .id())
                .isEqualTo(governing);
    }

    @ParameterizedTest
    @MethodSource("ids")
    void aClosingQuestionChangesAFieldOfTheForm(String id) {
        Example example = ENGLISH.find(id).orElseThrow();
        Commentary.WhatIf whatIf = example.commentary().whatIf();
        Member member = example.calculation().member();
        if (whatIf != null) {
            MemberForm changed = MemberForm.of(member, Language.ENGLISH).with(whatIf.field(), whatIf.value());
            assertThat(changed.calculation().member()).isNotEqualTo(member);
        }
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
