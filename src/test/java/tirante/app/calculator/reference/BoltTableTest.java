package tirante.app.calculator.reference;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tirante.engine.member.RuleSet;

class BoltTableTest {
    /** The course rounds its bolt areas, as 1.1/8" to that of 28.6 mm, which moves them by up to 0.2 %. */
    private static final double DIAMETER_ROUNDING = 0.002;

    private static List<Double> row(RuleSet rules, String grade, String kind) {
        return BoltTable.of(rules).stream()
                .flatMap(table -> table.grades().stream())
                .filter(group -> group.grade().equals(grade))
                .flatMap(group -> group.rows().stream())
                .filter(row -> row.kind().equals(kind))
                .findFirst()
                .orElseThrow()
                .resistances();
    }

    /** The table of Felipe Jacob's "Dimensionamento de Barras Tracionadas" (2024), in kN. */
    @ParameterizedTest
    @CsvSource(textBlock = """
            A307, tension, 29.2 45.6 65.7 89.4 117 148 183 221 263 358 467
            A307, thread-excluded, 19.5 30.4 43.8 59.6 78 98.7 122 147 175 239 312
            A307, thread-in-plane, 15.6 24.3 35 47.7 62 79 97.4 118 140 191 249
            A325, tension, 58.1 90.7 131 178 204 259 319 385 459 625 816
            A325, thread-excluded, 38.7 60.4 87.1 118 136 173 213 257 306 417 544
            A325, thread-in-plane, 31 48.4 69.7 94.8 109 138 170 205 245 333 435
            A490, tension, 72.8 114 164 223 291 369 455 550 656 892 1165
            A490, thread-excluded, 48.6 75.8 109 149 194 246 303 367 437 595 777
            A490, thread-in-plane, 38.8 60.7 87.4 119 155 197 243 293 350 476 622
            4.6, tension, 25 45 70 84 101 127 157 190 226 308 402
            4.6, thread-excluded, 17 30 47 56 67 85 105 127 151 205 268
            4.6, thread-in-plane, 13 24 37 45 54 68 84 101 121 164 214
            8.8, tension, 50 89 140 169 201 254 314 380 452 616 804
            8.8, thread-excluded, 34 60 93 113 134 170 209 253 302 411 536
            8.8, thread-in-plane, 27 48 74 90 107 136 168 203 241 328 429
            10.9, tension, 63 112 175 211 251 318 393 475 565 770 1005
            10.9, thread-excluded, 42 74 116 141 168 212 262 317 377 513 670
            10.9, thread-in-plane, 34 60 93 113 134 170 209 253 302 411 536
            """)
    void theCourseRulesGiveTheCoursesTable(String grade, String kind, String printed) {
        // The course gives common bolts k = 0.50 with the thread excluded. The standard keeps them at 0.40.
        double excess = kind.equals("thread-excluded") && List.of("A307", "4.6").contains(grade) ? 0.50 / 0.40 : 1;
        List<BigDecimal> figures =
                Arrays.stream(printed.split(" ")).map(BigDecimal::new).toList();
        assertThat(row(RuleSet.COURSE, grade, kind))
                .zipSatisfy(
                        figures,
                        (computed, figure) -> assertThat(computed * excess)
                                .isCloseTo(
                                        figure.doubleValue(),
                                        within(figure.ulp().doubleValue() / 2
                                                + DIAMETER_ROUNDING * computed * excess)));
    }

    @Test
    void eachEditionHasItsOwnFactors() {
        // 3/4": 0.45 × 285.02 × 830 / 1.35. 1": 0.40 × 506.71 × 825 / 1.35, where the course takes 725 MPa.
        assertThat(row(RuleSet.NBR_2024, "A325", "thread-in-plane").get(2)).isCloseTo(78.86, within(0.01));
        assertThat(row(RuleSet.NBR_2008, "A325", "thread-in-plane").get(4)).isCloseTo(123.86, within(0.01));
    }
}
