package tirante.engine.nbr8800.actions;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import tirante.support.Specimen;

class DesignForceTest {
    private static final Specimen PLATE = Specimen.of("{'shape':'plate','b':200,'t':10}", "{'type':'butt'}");

    /** Each action is its category and force, and then perhaps further fields. */
    private static Specimen under(String... actions) {
        return PLATE.with(
                "demand",
                Arrays.stream(actions)
                        .map(action -> action.replaceFirst("(\\S+) (\\S+) ?(.*)", "{'category':'$1','force':$2,$3}")
                                .replace(",}", "}"))
                        .collect(Collectors.joining(",", "{'actions':[", "]}")));
    }

    @Test
    void aForceIsGivenOrComesFromAMoment() {
        PLATE.gives("demand", 100).lacks("values.leastForce").omits("note.given-combination");
        PLATE.with("demand.source", "ULS 7").reads("ULS 7");
        PLATE.with("demand", "{'moment':90,'leverArm':450}").gives("demand", 200);
        PLATE.without("demand").lacks("demand").says("note.no-demand").gives("verdict", "incomplete");
    }

    @Test
    void onlyAnExceptionalCombinationLowersTheResistanceFactors() {
        PLATE.with("demand.combination", "special")
                .resists("gross-yield", 500_000 / 1.10)
                .says("note.given-combination");
        PLATE.with("demand.combination", "exceptional")
                .resists("gross-yield", 500_000)
                .resists("net-rupture", 800_000 / 1.15);
    }

    @Test
    void eachSignThatTheMemberGetsIsChecked() {
        PLATE.with("demand.leastForce", 0)
                .lacks("checks.compression")
                .has("leastForce", 0)
                .gives("verdict", "pass");
        PLATE.with("demand.leastForce", -0.01)
                .gives("checks.compression.demand", 0.01)
                .gives("demand", 100)
                .says("note.both-signs");
        Specimen pushed = PLATE.with("demand.force", -900).gives("demand", -900).lacks("checks.gross-yield");
        pushed.fails("compression")
                .lacks("checks.net-rupture")
                .lacks("checks.slenderness")
                .has("leastForce", -900);
        pushed.with("demand.leastForce", -950).gives("demand", -950).shows("greatest-force", -900_000);
        PLATE.with("demand", "{'force':0,'leastForce':-5}")
                .lacks("checks.gross-yield")
                .gives("demand", -5);
        PLATE.with("demand", "{'moment':-9,'leverArm':450}").gives("demand", -20);
        PLATE.with("demand.force", 0)
                .lacks("values.leastForce")
                .gives("verdict", "pass")
                .gives("governing", "gross-yield");
        PLATE.with("demand.force", Double.MIN_VALUE).gives("verdict", "pass");
        PLATE.with("demand.force", -1e-12).gives("demand", 0).lacks("checks.compression");
        under("steel 10", "wind -10").has("leastForce", 10 - 14).gives("checks.compression.demand", 4);
        under("steel 0.0735", "temperature -0.06125").lacks("checks.compression");
    }

    @Test
    void compressionHasItsOwnCombinations() {
        Specimen column = under("steel -40", "commercial -50", "wind -60").lacks("checks.gross-yield");
        column.gives("demand", -(50 + 1.4 * 60 + 1.5 * 0.7 * 50))
                .shows("greatest-force", -40_000)
                .shows("combination-1", -(50_000 + 75_000 + 1.4 * 0.6 * 60_000))
                .reads("Combination 2 governs");
        // 1.10 × 40 + 100 on γa1 = 1.00 is worse than 1.25 × 40 on 1.10.
        under("steel -40", "exceptional -100")
                .gives("demand", -144)
                .shows("gamma-a1", 1)
                .shows("compression-force", 50_000);
    }

    @Test
    void aLowOwnFactorWarnsWhereTheTablesWouldReverseTheForce() {
        // With γ = 1.4 the least force would be 60 − 70 kN, and with 1.0 it is 60 − 50.
        under("steel 60", "wind -50 'gamma':1").warnsOf("low-gamma");
        under("steel 71", "wind -50 'gamma':1").hasNoWarning();
    }

    @Test
    void aMemberMarkedAsTensionOnlyGoesSlack() {
        Specimen diagonal = PLATE.with("tensionOnly", true).hasNoWarning();
        diagonal.with("demand.leastForce", -30)
                .lacks("checks.compression")
                .warnsOf("slack")
                .reads("of 30.00 kN")
                .gives("demand", 100);
        diagonal.with("demand.force", -30)
                .gives("demand", 0)
                .gives("verdict", "pass")
                .warnsOf("slack");
        under("steel 10", "wind -10")
                .with("tensionOnly", true)
                .gives("demand", 12.5)
                .warnsOf("slack");
        under("steel -10").with("tensionOnly", true).gives("demand", 0).warnsOf("slack");
    }

    @Test
    void eachVariableActionLeadsInTurn() {
        Specimen both = under("steel 40", "commercial 50", "wind 60")
                .shows("combination-1", 50_000 + 75_000 + 1.4 * 0.6 * 60_000);
        both.shows("permanent-action-1", 40_000)
                .shows("variable-action-3", 60_000)
                .gives("demand", 50 + 1.4 * 60 + 1.5 * 0.7 * 50)
                .has("leastForce", 40)
                .reads("Combination 2 governs")
                .reads("Q2 (Wind)");
        assertThat(both.calculation().sheet().lines()).doesNotContainKey("combination-3");
        under("steel 40", "commercial 50")
                .gives("demand", 125)
                .omits("note.governing-combination", "heading.combination", "heading.envelope", "note.hanger");
        under("steel 40", "general 10").gives("demand", 65);
        under("steel 40", "commercial 50", "wind 0").omits("note.governing-combination");
    }

    @Test
    void favourableActionsTakeOneOrNothing() {
        under("steel -20", "indirect -30", "commercial -50", "wind 100")
                .gives("checks.gross-yield.demand", -20 + 140)
                .has("leastForce", -25 - 36 - 75);
        under("indirect 30").gives("demand", 36).has("leastForce", 0);
        under("wind -10").gives("demand", -14).shows("greatest-force", 0);
    }

    @Test
    void actionsOfAGroupNeverActTogether() {
        under("commercial 100", "wind 30 'group':'W'", "wind 50 'group':'W'", "wind -80 'group':'W'")
                .gives("checks.gross-yield.demand", 150 + 1.4 * 0.6 * 50)
                .shows("combination-2", 42_000 + 105_000)
                .has("leastForce", -112)
                .reads("group “W”");
        under("wind 50 'group':'A'", "wind 50 'group':'B'").gives("demand", 70 + 42);
        under("wind 50 'group':'A'", "wind 50 'group':'A'", "crane 100").gives("demand", 70 + 150);
        under("steel 100 'group':'A'", "wind 10 'group':'A'").gives("demand", 125);
        under("steel 100 'group':'A'", "general 90 'group':'A'")
                .gives("demand", 135)
                .has("leastForce", 90);
    }

    @Test
    void anOwnFactorReplacesTheTables() {
        under("steel 100 'gamma':1.4,'name':'Deck'")
                .gives("demand", 140)
                .has("leastForce", 100)
                .reads("Self-weight of steelwork, with the engineer's own γ = 1.4");
        under("steel -100 'gamma':0.9", "wind 100")
                .gives("checks.gross-yield.demand", -90 + 140)
                .says("choice.favourable-gamma");
        under("steel -100 'gamma':1", "wind 200 'gamma':0.9")
                .gives("checks.gross-yield.demand", 80)
                .omits("choice.favourable-gamma");
    }

    @Test
    void aHangerRaisesOnlyVariableGravityLoads() {
        under("steel 40", "residential 100", "wind 10")
                .with("demand.hanger", true)
                .gives("demand", 50 + 1.5 * 133 + 8.4)
                .says("note.hanger");
        PLATE.with("demand", "{'actions':[{'category':'storage','line':4,'tributary':2500}]}")
                .gives("demand", 15);
    }

    @Test
    void theNormalCombinationIsAlwaysChecked() {
        under("steel 100", "commercial 100")
                .with("demand.combination", "special")
                .gives("demand", 275)
                .shows("special-force", 245_000)
                .says("heading.combination", "heading.envelope", "note.governing-combinations");
        under("steel 100", "commercial 100")
                .with("demand.combination", "exceptional")
                .gives("demand", 275)
                .shows("exceptional-force", 210_000);
    }

    @Test
    void theGreatestUtilisationPicksTheCombinationOfEachCheck() {
        // Normal: 275 kN, which asks for 302.5 kN in yield and 371.25 in rupture. Exceptional: 110 + 70 + the action.
        under("steel 100", "commercial 100", "exceptional 110")
                .gives("demand", 275)
                .resists("gross-yield", 500_000 / 1.10)
                .shows("exceptional-force", 290_000);
        under("steel 100", "commercial 100", "exceptional 130")
                .gives("checks.gross-yield.demand", 310)
                .resists("gross-yield", 500_000)
                .gives("checks.net-rupture.demand", 275)
                .resists("net-rupture", 800_000 / 1.35);
        under("steel 100", "commercial 100", "exceptional 150")
                .gives("checks.net-rupture.demand", 330)
                .resists("net-rupture", 800_000 / 1.15);
        under("steel 100", "exceptional 150", "exceptional 120").gives("demand", 260);
        under("steel 100", "commercial 100", "exceptional -150")
                .has("leastForce", -50)
                .shows("exceptional-force", 210_000);
    }

    @Test
    void slipTakesTheRareCombinationOfTheActions() {
        Specimen slipping = Specimen.boltedPlate().with("connection.slip.surface", "blasted");
        slipping.with("demand", under("steel 100", "exceptional 200").document().get("demand"))
                .gives("checks.slip.demand", 100);
        // Wind leads, with 0.7 of the roof load: 100 + 40 + 21 is more than 100 + 30 + 12.
        Specimen roof = slipping.with(
                "demand", under("steel 100", "roof 30", "wind 40").document().get("demand"));
        roof.gives("checks.slip.demand", 161).says("unconfirmed.rare-combination");
        roof.with("connection.slip.serviceForce", 160)
                .gives("checks.slip.demand", 161)
                .says("choice.service-force-raised");
        roof.with("connection.slip.serviceForce", 170)
                .gives("checks.slip.demand", 170)
                .omits("choice.service-force-raised");

        slipping.gives("checks.slip.demand", 70).says("assumed.service-share");
        slipping.with("connection.slip.serviceForce", 50).hasNoWarning();
        slipping.with("connection.slip.serviceForce", 49).warnsOf("low-service-force");
    }

    @Test
    void roofsEquipmentAndConstructionHaveTheirOwnFactors() {
        under("roof 100", "wind 50").gives("demand", 150 + 1.4 * 0.6 * 50);
        under("roof 50", "wind 100").gives("demand", 140 + 1.5 * 0.8 * 50);
        under("equipment 100").gives("demand", 125).under("2008").gives("demand", 150);
        under("steel 100", "construction 50", "wind 10")
                .shows("design-force", 125_000 + 14_000)
                .shows("special-force", 115_000 + 12_000 + 65_000)
                .says("unconfirmed.load-factors");
        under("steel 100", "construction 10", "wind 100").shows("special-force", 115_000 + 120_000 + 13_000);
    }

    @Test
    void anOwnSteelOutsideTheStandardWarns() {
        PLATE.with("steel", "{'fy':450,'fu':517.5}")
                .lacks("checks.steel")
                .under("2008")
                .warns("steel");
        PLATE.with("steel", "{'fy':451,'fu':600}").warns("steel").gives("verdict", "pass");
        PLATE.with("steel", "{'fy':400,'fu':456}").warns("steel").reads("fu/fy = 1.140");
        Specimen.boltedPlate()
                .with("connection.gusset", "{'t':10,'steel':{'fy':500,'fu':650}}")
                .warns("steel");
        PLATE.with("connection", "{'type':'pin','diameter':40,'hole':41,'end':50,'steel':{'fy':640,'fu':800}}")
                .warns("steel");
    }
}
