package tirante.engine.nbr8800.actions;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static tirante.engine.member.load.Action.Category.*;
import static tirante.engine.sheet.Sign.COMPRESSION;
import static tirante.engine.sheet.Sign.TENSION;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tirante.engine.member.load.Action;
import tirante.engine.member.load.Demand;
import tirante.engine.nbr8800.edition.LoadFactors;

/** The combinations as data, against sums worked by hand in kN. */
class LoadCombinationsTest {
    private static Action action(Action.Category category, double force) {
        return new Action(null, category, new Action.Point(force), null, null);
    }

    private static Action wind(double force) {
        return new Action(null, WIND, new Action.Point(force), null, "wind");
    }

    private static LoadCombinations of(Action... actions) {
        return LoadCombinations.of(
                new Demand.Actions(List.of(actions), false, Demand.Combination.NORMAL), LoadFactors.OF_2024);
    }

    /** The leader is given by its number, and 0 means none. */
    private static void assertGives(LoadCombination combination, double kilonewtons, int leader) {
        assertThat(combination.force().value()).isCloseTo(1000 * kilonewtons, within(1e-6));
        assertThat(combination.leader() == null ? 0 : combination.leader().number())
                .isEqualTo(leader);
    }

    @Test
    void aRoofBarUnderUpliftHasAForceOfEachSign() {
        LoadCombinations roof = of(action(STEEL, 20), action(STORAGE, 30), wind(10), wind(-60));
        assertGives(roof.extreme(TENSION), 1.25 * 20 + 1.5 * 30 + 1.4 * 0.6 * 10, 2);
        assertGives(roof.extreme(COMPRESSION), 20 - 1.4 * 60, 4);
        assertGives(roof.service(TENSION), 20 + 30 + 0.3 * 10, 2);
        assertGives(roof.service(COMPRESSION), 20 - 60, 4);
        assertThat(roof.ultimate(Demand.Combination.NORMAL, TENSION)).hasSize(2);
    }

    @Test
    void serviceMayHaveAnotherLeaderThanTheUltimateCombination() {
        // Ultimate: 50 + 150 + 42 = 242 with the floor leading, and 50 + 70 + 120 = 240 with the wind.
        // Service: 40 + 100 + 15 = 155 with the floor leading, and 40 + 50 + 70 = 160 with the wind.
        LoadCombinations floor = of(action(STEEL, 40), action(STORAGE, 100), action(WIND, 50));
        assertGives(floor.extreme(TENSION), 242, 2);
        assertGives(floor.service(TENSION), 160, 3);
    }

    @ParameterizedTest
    @CsvSource({
        "RESIDENTIAL,0.4",
        "FOOTBRIDGE,0.4",
        "COMMERCIAL,0.6",
        "STORAGE,0.7",
        "CRANE,0.8",
        "WIND,0.3",
        "TEMPERATURE,0.5"
    })
    void anAccompanyingActionCountsItsFrequentShareInService(Action.Category category, double psi1) {
        assertGives(of(action(COMMERCIAL, 100), action(category, 10)).service(TENSION), 100 + psi1 * 10, 1);
    }

    @Test
    void serviceTakesNoExceptionalActionAndNoOwnFactor() {
        Action deck = new Action(null, GENERAL, new Action.Point(100), 1.4, null);
        LoadCombinations struck = of(deck, action(INDIRECT, -10), action(EXCEPTIONAL, 500));
        assertGives(struck.extreme(TENSION), 140 + 500, 3);
        assertGives(struck.service(TENSION), 100 - 10, 0);
    }

    @Test
    void onlyTheWorstOfAGroupAccompaniesInService() {
        assertGives(of(action(COMMERCIAL, 100), wind(30), wind(50)).service(TENSION), 100 + 0.3 * 50, 1);
    }

    @Test
    void aHangersIncreaseHoldsInServiceToo() {
        Demand.Actions hung = new Demand.Actions(
                List.of(action(STEEL, 40), action(RESIDENTIAL, 100)), true, Demand.Combination.NORMAL);
        assertGives(LoadCombinations.of(hung, LoadFactors.OF_2024).service(TENSION), 40 + 133, 2);
    }

    @Test
    void everyVariableCategoryHasItsFactors() {
        for (Action.Category category : Action.Category.values()) {
            LoadCombinations both = of(action(CRANE, 100), action(category, 1));
            assertThat(both.service(TENSION).force().value())
                    .isLessThan(both.extreme(TENSION).force().value());
        }
    }
}
