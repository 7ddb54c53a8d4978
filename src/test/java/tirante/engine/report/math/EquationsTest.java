package tirante.engine.report.math;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static tirante.engine.formula.Term.max;
import static tirante.engine.formula.Term.min;
import static tirante.engine.formula.Term.number;
import static tirante.engine.report.SampleSheets.ENGLISH_MM;
import static tirante.engine.report.SampleSheets.PORTUGUESE_CM;

import java.util.Collections;
import java.util.HashMap;
import java.util.Map;
import java.util.Random;
import java.util.function.Consumer;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Element;
import org.junit.jupiter.api.Test;
import tirante.engine.formula.Printing;
import tirante.engine.formula.Quantity;
import tirante.engine.formula.Symbol;
import tirante.engine.formula.Term;
import tirante.engine.report.ByHand;
import tirante.engine.report.html.Markup;

class EquationsTest {
    private static final Term A = variable("a", Quantity.NUMBER, 8);
    private static final Term B = variable("b", Quantity.NUMBER, 3);
    private static final Term C = variable("c", Quantity.NUMBER, -2);

    private static Term.Variable variable(String notation, Quantity quantity, double value) {
        return new Symbol(notation, notation, quantity).of(value);
    }

    private static Element print(Printing printing, Consumer<Equations> line) {
        Markup out = new Markup();
        line.accept(new Equations(out, new Digits(printing)));
        return Jsoup.parse(out.toString()).body();
    }

    private static Element step(Term formula, Quantity quantity, Printing printing) {
        return print(printing, line -> line.step(variable("x", quantity, formula.value()), formula));
    }

    private static String text(Term formula) {
        return step(formula, Quantity.NUMBER, PORTUGUESE_CM).text();
    }

    @Test
    void bracketsComeFromPrecedenceAlone() {
        assertThat(text(A.minus(B.plus(A)))).isEqualTo("x =a−(b+a) =8−(3+8) =−3");
        assertThat(text(A.plus(B.times(A)))).isEqualTo("x =a+b·a =8+3×8 =32");
        assertThat(text(A.times(A.minus(B.minus(A))))).isEqualTo("x =a·[a−(b−a)] =8×[8−(3−8)] =104");
    }

    @Test
    void aNegativeNumberIsBracketed() {
        assertThat(text(A.times(C))).isEqualTo("x =a·c =8×(−2) =−16");
        assertThat(text(C.squared())).isEqualTo("x =c2 =(−2)2 =4");
    }

    @Test
    void semicolonsPartNumbersThatHaveDecimalCommas() {
        assertThat(text(min(number(1.2).times(B), number(2.4)))).isEqualTo("x =mín(1,2·b;2,4) =mín(1,2×3;2,4) =2,4");
    }

    @Test
    void aSideThatWouldRepeatAnotherIsLeftOut() {
        assertThat(text(A)).isEqualTo("x =a =8");
        assertThat(text(number(5))).isEqualTo("x =5");
        assertThat(text(number(5).plus(number(1)))).isEqualTo("x =5+1 =6");
    }

    @Test
    void newtonsBecomeKilonewtonsOnThePage() {
        Term force = variable("A", Quantity.AREA, 1534).times(variable("f", Quantity.STRESS, 250));
        assertThat(step(force, Quantity.FORCE, ENGLISH_MM).text()).isEqualTo("x =A·f =1534×250×10−3 =383.50 kN");
        assertThat(step(force, Quantity.FORCE, PORTUGUESE_CM).text()).isEqualTo("x =A·f =15,34×25 =383,50 kN");
    }

    @Test
    void aValueJustPastItsLimitShowsTheDigitThatFails() {
        Term.Variable demand = variable("S", Quantity.FORCE, 140_403);
        Term resistance = variable("R", Quantity.FORCE, 140_398);
        assertThat(print(PORTUGUESE_CM, line -> line.comparison(demand, true, resistance, false))
                        .text())
                .isEqualTo("S =140,403 kN >R =140,398 kN");
    }

    @Test
    void nearlyEqualNumbersThatAreSubtractedKeepTheirDigits() {
        Term ratio = number(1).over(number(1).minus(variable("C", Quantity.RATIO, 0.99964)));
        assertThat(ByHand.value(step(ratio, Quantity.SLENDERNESS, ENGLISH_MM).expectFirst(".numbers")))
                .isCloseTo(2777.78, within(0.01));
    }

    @Test
    void aSmallValueKeepsThreeFigures() {
        assertThat(new Digits(PORTUGUESE_CM).amount(0.1234, Quantity.AREA, 0)).isEqualTo("0,00123\u00a0cm²");
    }

    @Test
    void aLongSumComesInPiecesAndAShortOneWhole() {
        Term sum = Term.sum(Collections.nCopies(400, A.times(B)));
        assertThat(step(sum, Quantity.NUMBER, ENGLISH_MM).select(".numbers > math"))
                .hasSizeGreaterThan(300);
        assertThat(step(A.plus(B), Quantity.NUMBER, ENGLISH_MM).select(".numbers > math"))
                .hasSize(1);
    }

    @Test
    void aLineNeverBreaksAfterALeadingFactor() {
        Term doubled = Term.number(2).times(Term.sum(Collections.nCopies(20, A.times(B))));
        assertThat(step(doubled, Quantity.NUMBER, ENGLISH_MM)
                        .expectFirst(".numbers > math")
                        .text())
                .startsWith("=2×(");
    }

    @Test
    void anyTreeReadsBackAsItsValueInSymbolsAndInNumbers() {
        Random random = new Random(8800);
        int read = 0;
        while (read < 1500) {
            Map<String, Double> symbols = new HashMap<>();
            Term term;
            try {
                term = tree(random, 1 + random.nextInt(6), symbols);
            } catch (ArithmeticException notFinite) {
                continue;
            }
            for (Element side : step(term, Quantity.NUMBER, PORTUGUESE_CM).select(".formula, .numbers")) {
                assertThat(ByHand.value(side, symbols))
                        .as(side::html)
                        .isCloseTo(term.value(), within(1e-7 * (1 + Math.abs(term.value()))));
                read++;
            }
        }
    }

    private static Term tree(Random random, int depth, Map<String, Double> symbols) {
        if (depth == 0) {
            double value = (random.nextInt(4000) - 1000) / 100.0;
            String name = "v" + symbols.size();
            symbols.put(name, value);
            return random.nextBoolean() ? number(value) : variable(name, Quantity.NUMBER, value);
        }
        Term left = tree(random, depth - 1, symbols);
        Term right = tree(random, random.nextInt(depth), symbols);
        return switch (random.nextInt(9)) {
            case 0 -> left.plus(right);
            case 1 -> right.minus(left);
            case 2 -> left.times(right);
            case 3 -> right.times(left);
            case 4 -> left.over(right);
            case 5 -> right.over(left);
            case 6 -> left.squared();
            case 7 -> left.root();
            default -> max(left, right);
        };
    }
}
