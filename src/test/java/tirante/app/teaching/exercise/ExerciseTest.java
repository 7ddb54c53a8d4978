package tirante.app.teaching.exercise;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import tirante.app.teaching.exercise.Exercise.Judgement;
import tirante.app.teaching.exercise.Exercise.Outcome;
import tirante.engine.formula.Units;
import tirante.engine.nbr8800.Nbr8800;
import tirante.engine.text.Language;
import tirante.support.Cases;
import tirante.support.TestMembers;

class ExerciseTest {
    private static final Map<String, String> QUESTION_OF_PATH = Map.of(
            "demand", "design-force",
            "values.An", "An",
            "values.Ct", "Ct",
            "checks.gross-yield.resistance", "gross-yield",
            "checks.net-rupture.resistance", "net-rupture",
            "checks.block-shear.resistance", "block-shear");

    private static Exercise exercise(String id, Units units) {
        return new Exercise(Nbr8800.check(Cases.byId(id).member()), units);
    }

    private static Judgement judge(Exercise exercise, String key, String typed) {
        return exercise.judge(
                exercise.questions().stream()
                        .filter(question -> question.key().equals(key))
                        .findFirst()
                        .orElseThrow(),
                typed);
    }

    private static List<String> keys(Exercise exercise) {
        return exercise.questions().stream().map(Question::key).toList();
    }

    @ParameterizedTest
    @MethodSource("tirante.support.Cases#all")
    void whatTheSourcesWorkedOutByHandIsRight(Cases.Case source) {
        Exercise exercise = exercise(source.id(), Units.MM);
        QUESTION_OF_PATH.forEach((path, key) -> {
            if (source.published().has(path)) {
                String printed = source.published().get(path).asString();
                assertThat(judge(exercise, key, printed).outcome()).as(path).isEqualTo(Outcome.RIGHT);
            }
        });
        assertThat(judge(exercise, "gross-yield", "-1")).isEqualTo(new Judgement(Outcome.WRONG, null));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            CM | An           | 12,88       | RIGHT
            CM | An           | 12.9        | RIGHT
            CM | An           | 1286 mm²    | RIGHT
            CM | An           | 13          | WRONG
            MM | An           | 1.286       | RIGHT
            MM | An           | 12,86 cm2   | RIGHT
            CM | Ct           | ,82         | RIGHT
            CM | Ct           | 0,8         | WRONG
            CM | design-force | 216         | RIGHT
            CM | design-force | 22,07 tf    | RIGHT
            CM | design-force | 219         | WRONG
            CM | bolt-shear   | 294         | RIGHT
            CM | An           | doze        | UNREADABLE
            CM | An           | 12,86 kN    | UNREADABLE
            CM | An           | ' '         | BLANK
            """)
    void numbersAreTakenAsTypedInTheUnitsShown(Units units, String key, String typed, Outcome outcome) {
        assertThat(judge(exercise("course-hanger", units), key, typed).outcome())
                .isEqualTo(outcome);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            # 15.34 − 2 × 1.75 × 0.635, and the rupture that follows from it
            course-hanger | An           | 13,12  | NO_PUNCHING_ALLOWANCE
            course-hanger | net-rupture  | 317,6  | NO_PUNCHING_ALLOWANCE
            # 15.34 − 2 × 1.6 × 0.635
            course-hanger | An           | 13,31  | BOLT_AS_HOLE
            # 7.67 − 1.95 × 0.635; 7.67 × 25/1.1; 15.34 − 1.95 × 0.635
            course-hanger | An           | 6,43   | ONE_OF_PAIR
            course-hanger | gross-yield  | 174,3  | ONE_OF_PAIR
            course-hanger | An           | 14,10  | HOLES_IN_ONE_OF_PAIR
            course-hanger | An           | 15,34  | GROSS_AREA
            # 15.34 × 25/1.35; 15.34 × 25; 15.34 × 40/1.1
            course-hanger | gross-yield  | 284,07 | OTHER_GAMMA
            course-hanger | gross-yield  | 383,5  | NO_GAMMA
            course-hanger | gross-yield  | 557,8  | OTHER_STRENGTH
            # 0.76 × 3.51 × 40/1.1; 3.51 × 40/1.35
            course-2a     | net-rupture  | 97,0   | OTHER_GAMMA
            course-2a     | net-rupture  | 104    | NO_CT
            # 1 − 1.83/15
            course-hanger | Ct           | 0,88   | PITCH_PER_BOLT
            # 3 × 49.15; 2 × 49.15; 6 × 61.44
            course-hanger | bolt-shear   | 147,4  | ONE_SHEAR_PLANE
            course-hanger | bolt-shear   | 98,3   | ONE_BOLT
            course-hanger | bolt-shear   | 368,6  | THREAD_POSITION
            # 1.25 × 15 + 1.3 × 60 + 1.5 × 60; 15 + 60 + 1.33 × 60
            course-hanger | design-force | 186,75 | NO_HANGER_INCREASE
            course-hanger | design-force | 154,8  | UNFACTORED
            course-hanger | resistance   | 311,4  | NOT_GOVERNING
            course-hanger | An           | 1286   | UNITS
            # 7.03 − 1.95 × 0.476; 0.78 × 6.10 × 40/1.35; 7.03 − 2 × 1.95 × 0.476
            course-8a     | An           | 6,10   | STRAIGHT_PATH
            course-8a     | net-rupture  | 141    | STRAIGHT_PATH
            course-8a     | An           | 5,17   | NO_DIAGONALS
            course-4b     | Ct           | 0,90   | OTHER_EDITION
            """)
    void aUsualSlipGetsItsHint(String id, String key, String typed, CommonMistake slip) {
        assertThat(judge(exercise(id, Units.CM), key, typed)).isEqualTo(new Judgement(Outcome.WRONG, slip));
    }

    @Test
    void everySlipHasAHint() {
        assertThat(CommonMistake.values())
                .allSatisfy(
                        slip -> assertThat(slip.hint().in(Language.PORTUGUESE)).isNotBlank());
    }

    @Test
    void aDatumIsNotAskedFor() {
        Exercise exercise = new Exercise(TestMembers.check("""
                {'section': {'shape': 'plate', 'b': 100, 't': 10}, 'steel': 'A36', 'demand': {'force': 100},
                 'connection': {'type': 'welded', 'longitudinal': [120, 120], 'ct': {'value': 0.8}}}"""), Units.CM);
        assertThat(keys(exercise)).containsExactly("An", "gross-yield", "net-rupture", "weld-base", "resistance");
        assertThat(keys(exercise("threaded-rod", Units.CM)))
                .containsExactly("Ae", "gross-yield", "net-rupture", "resistance");
    }

    @Test
    void secondaryActionsTakenInFullGetTheirHint() {
        Exercise exercise = new Exercise(TestMembers.check("""
                {'section': {'shape': 'plate', 'b': 100, 't': 10}, 'steel': 'A36', 'connection': {'type': 'butt'},
                 'demand': {'actions': [{'category': 'commercial', 'force': 50}, {'category': 'wind', 'force': 30}]}}
                """), Units.CM);
        // 1.5 × 50 + 1.4 × 0.6 × 30, and the same without the 0.6.
        assertThat(judge(exercise, "design-force", "100,2").outcome()).isEqualTo(Outcome.RIGHT);
        assertThat(judge(exercise, "design-force", "117").hint()).isEqualTo(CommonMistake.NO_PSI.hint());
    }
}
