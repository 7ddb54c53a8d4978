package tirante.app.teaching.exercise;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import tirante.app.teaching.exercise.Exercise.Judgement;
import tirante.app.teaching.exercise.Exercise.Outcome;
import tirante.engine.formula.Printing;
import tirante.engine.formula.Units;
import tirante.engine.nbr8800.Calculation;
import tirante.engine.nbr8800.Nbr8800;
import tirante.engine.text.Language;
import tirante.support.Cases;
import tirante.support.RandomMembers;
import tirante.support.TestMembers;

class StrutExerciseTest {
    private static final String COLUMN = """
            {'section': {'catalog': 'W 250 x 32.7'}, 'steel': 'A572-50', 'length': 5000, 'unbraced': %s,
             'demand': {'force': -800}, 'connection': {'type': 'butt'}}""";
    private static final String STUB = """
            {'rules': '%s', 'section': {'catalog': 'W 310 x 21.0'}, 'steel': 'A572-50', 'length': 1000, 'demand': {'force': -600}}""";
    private static final Map<String, String> MEMBERS = Map.of(
            "free", COLUMN.formatted("{}"),
            "braced", COLUMN.formatted("{'y': 2500, 'z': 2500}"),
            "twists", COLUMN.formatted("{'y': 2500}"),
            "stub", STUB.formatted("2024"),
            "stub-2008", STUB.formatted("2008"),
            "chord", """
            {'section': {'catalog': '2L 2.1/2 x 5/16', 'gap': 8}, 'steel': 'A36', 'length': 3192, 'unbraced': {'x': 1596},
             'spacers': 3, 'demand': {'force': -100}, 'connection': {'type': 'continuous'}}""",
            "diagonal", """
            {'section': {'catalog': 'L 3 x 1/4'}, 'steel': 'A36', 'length': 2200, 'demand': {'actions': [
               {'category': 'steel', 'force': 20}, {'category': 'roof', 'force': 45}, {'category': 'wind', 'force': -58}]},
             'connection': {'type': 'bolted', 'through': 'leg', 'bolt': {'grade': 'A325', 'size': '5/8'},
               'grid': {'perLine': 3, 'pitch': 55, 'end': 35, 'edge': 32}}}""");

    private static Calculation member(String name) {
        return TestMembers.check(MEMBERS.get(name));
    }

    private static Judgement judge(Calculation calculation, String key, String typed) {
        Exercise exercise = new Exercise(calculation, Units.MM);
        return exercise.judge(
                exercise.questions().stream()
                        .filter(question -> question.key().equals(key))
                        .findFirst()
                        .orElseThrow(),
                typed);
    }

    @Test
    void theQuestionsFollowTheOrderOfEachEdition() {
        assertThat(Question.of(member("stub")))
                .extracting(Question::key)
                .containsExactly("Ne", "lambda0", "chi", "Aef", "compression", "resistance");
        assertThat(Question.of(member("stub-2008")))
                .extracting(Question::key)
                .containsExactly("Ne", "Q", "lambda0", "chi", "compression", "resistance");
        assertThat(Question.of(member("diagonal")))
                .extracting(Question::key)
                .startsWith("design-force", "compression-force", "An", "Ct", "Leq", "Ne");
    }

    @ParameterizedTest
    @MethodSource("tirante.support.Cases#compression")
    void whatTheSourcesWorkedOutByHandIsRight(Cases.Case source) {
        Calculation calculation = Nbr8800.check(source.member());
        assertThat(judge(calculation, "resistance", "-1").outcome()).isEqualTo(Outcome.WRONG);
        source.published()
                .forEachEntry((path, printed) -> assertThat(
                                judge(calculation, path.split("\\.", -1)[1], printed.asString())
                                        .outcome())
                        .as(path)
                        .isEqualTo(Outcome.RIGHT));
    }

    @Test
    void aCompressionIsRightWithEitherSign() {
        // 20 − 1.4 × 58.
        assertThat(judge(member("diagonal"), "compression-force", "61,2").outcome())
                .isEqualTo(Outcome.RIGHT);
        assertThat(judge(member("diagonal"), "compression-force", "-61,2").outcome())
                .isEqualTo(Outcome.RIGHT);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            # Nex = 3898 kN gives λ0 = 0.61, on the other branch of χ than the sheet's.
            free      | Ne                | 3898   | WRONG_AXIS
            free      | chi               | 0,856  | WRONG_AXIS
            free      | lambda0           | 3,89   | NO_SQUARE_ROOT
            # 0.658^(1.973²), and 0.877/0.9866²
            free      | chi               | 0,196  | OTHER_BRANCH
            braced    | chi               | 0,901  | OTHER_BRANCH
            # 0.6654 × 1452.45, and 1452.45/1.10
            braced    | compression       | 966,4  | NO_GAMMA
            braced    | compression       | 1320,4 | NO_BUCKLING
            braced    | Ne                | 373    | SWAPPED_LENGTHS
            # L in cm beside I in mm⁴, and a λ0 from E = 20,000 beside MPa
            braced    | Ne                | 149218 | MIXED_UNITS
            braced    | lambda0           | 3,12   | MIXED_UNITS
            twists    | Ne                | 1492   | NO_TWIST
            twists    | compression       | 878,6  | NO_TWIST
            # 0.8162 × 2720 × 345/1.10, and the same with Q = 0.896 outside λ0 alone
            stub      | compression       | 696,3  | NO_LOCAL_BUCKLING
            stub      | Aef               | 2720   | NO_LOCAL_BUCKLING
            stub-2008 | Q                 | 1      | NO_LOCAL_BUCKLING
            stub-2008 | compression       | 624,0  | NO_Q_IN_SLENDERNESS
            # Neyz from the unreduced Ney, the reduced Ney alone, and Nex over the whole length
            chord     | Ne                | 318    | RIGID_SPACERS
            chord     | Ne                | 239,6  | NO_TWIST
            chord     | Ne                | 135,6  | SWAPPED_LENGTHS
            # With rmin = 15: Euler over L, and over 32 × 15 + 1.25 L. Then I1 over L, and 45 × 23.6 + L.
            diagonal  | compression       | 68,0   | LEAST_RADIUS
            diagonal  | Leq               | 3230   | LEAST_RADIUS
            diagonal  | Ne                | 39,55  | LEAST_RADIUS
            diagonal  | Ne                | 203,9  | NO_EQUIVALENT_LENGTH
            diagonal  | Leq               | 3262   | OTHER_TRUSS
            diagonal  | Aef               | 805    | HOLES_IN_STRUT
            # 1.4 × 58 − 1.25 × 20, and 58 − 20
            diagonal  | compression-force | 56,2   | FACTORED_RELIEF
            diagonal  | compression-force | 38     | UNFACTORED
            """)
    void aUsualSlipGetsItsHint(String name, String key, String typed, CommonMistake slip) {
        assertThat(judge(member(name), key, typed)).isEqualTo(new Judgement(Outcome.WRONG, slip));
    }

    @Test
    void theTablesGiveWhatBucklingNeedsAndNoResult() {
        assertThat(TabledValues.of(member("stub").sheet(), new Printing(Language.ENGLISH, Units.CM))
                        .toString())
                .contains("3.27", "272\u00a0mm")
                .doesNotContain("1934", "24.48", "0.816");
    }

    @Test
    void anyMemberCanBeAnExercise() {
        RandomMembers.calculations(150)
                .forEach(calculation -> assertThat(
                                judge(calculation, "resistance", "-1").outcome())
                        .isEqualTo(Outcome.WRONG));
    }
}
