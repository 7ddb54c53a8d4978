package tirante.engine.truss.roof;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static tirante.engine.truss.TestTrusses.analyse;
import static tirante.engine.truss.TestTrusses.check;
import static tirante.engine.truss.TestTrusses.errors;
import static tirante.engine.truss.TestTrusses.forces;
import static tirante.engine.truss.TestTrusses.roof;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import tirante.engine.truss.PlaneVector;
import tirante.engine.truss.TrussCase;
import tirante.engine.truss.analysis.TrussAnalysis;
import tirante.engine.truss.check.CheckedTruss;
import tirante.engine.truss.check.TrussFinding;
import tirante.engine.truss.document.TrussDocument;

class RoofGeneratorTest {
    /** The figures are those of an office's member list for this roof, analysed in another program. */
    @Test
    void aPrattRoofOfTwentyMetresHasTheListedForces() {
        TrussAnalysis analysis = analyse(roof("'span':20000,'slope':10,'depth':800"));
        Map<String, Double> live = forces(analysis, 1);

        assertThat(live).hasSize(41);
        Map.of("BI1", 0.0, "BI2", 27.0, "BS1", -27.1, "BS5", -41.9, "D1", 29.1, "D5", -4.3, "M1", -15.0, "M6", 5.3)
                .forEach((mark, force) -> assertThat(live.get(mark)).as(mark).isCloseTo(force, within(0.05)));
        assertThat(analysis.truss().braced())
                .contains("S1", "S2", "S6", "I3", "I5")
                .doesNotContain("I2", "I6");
    }

    /** A panel is 2 m on plan and 2.5 m along the slope, by 6 m. */
    @Test
    void permanentLoadIsAlongTheSlopeLiveLoadOnPlanAndWindNormal() {
        List<TrussCase> cases = TrussDocument.read(
                        roof(
                                "'span':8000,'slope':75,'loads':{'permanent':0.2,'winds':[{'left':0.5,'right':-1},{'left':-1}]}"))
                .cases();

        assertThat(cases.get(0).loads())
                .containsEntry("S2", new PlaneVector(0, -3))
                .containsEntry("I1", new PlaneVector(0, -1.5));
        assertThat(cases.get(1).loads()).containsEntry("S2", new PlaneVector(0, -3));
        assertThat(cases.get(2).loads())
                .containsEntry("S2", new PlaneVector(4.5, -6))
                .containsEntry("S3", new PlaneVector(6.75, 3))
                .containsEntry("S4", new PlaneVector(9, 12));
        assertThat(cases.subList(2, 4)).map(TrussCase::group).containsExactly("V", "V");
    }

    @Test
    void prattDiagonalsPullAndHoweDiagonalsPush() {
        String level = "'outline':'parallel','span':12000,'depth':1000,'web':";

        assertThat(forces(analyse(roof(level + "'pratt'")), 0))
                .hasEntrySatisfying("D6", force -> assertThat(force).isPositive());
        assertThat(forces(analyse(roof(level + "'howe'")), 0))
                .hasEntrySatisfying("D6", force -> assertThat(force).isNegative());
    }

    @Test
    void everyOutlineAndWebIsStaticallyDeterminateAndHeldOutOfPlane() {
        for (Roof.Outline outline : Roof.Outline.values()) {
            for (Roof.Web web : Roof.Web.values()) {
                for (int panels : outline == Roof.Outline.PITCHED ? List.of(2, 6) : List.of(2, 7)) {
                    for (int depth : List.of(outline == Roof.Outline.PARALLEL ? 900 : 0, 600)) {
                        String fields = "'outline':'%s','web':'%s','panels':%d,'depth':%d,'span':10000,'slope':7"
                                .formatted(outline.key(), web.key(), panels, depth);
                        CheckedTruss checked = check(roof(fields));

                        assertThat(checked.bars())
                                .as(fields)
                                .hasSize(2 * checked.truss().nodes().size() - 3);
                        assertThat(checked.findings())
                                .as(fields)
                                .allMatch(finding -> finding.kind() == TrussFinding.Kind.WARNED_BARS);
                    }
                }
            }
        }
    }

    @Test
    void noStretchOfChordIsLongerThanTheBracingAsks() {
        assertThat(TrussDocument.read(roof("'span':12000,'slope':20,'bottomBracing':4,'topBracing':0"))
                        .braced())
                .containsExactly("I4");
    }

    @Test
    void figuresInTheWrongUnitAreRefused() {
        assertThat(errors(() -> roof(
                        "'span':20,'slope':0.1,'panels':5,'loads':{'permanent':25,'winds':[{'name':'SC','left':1}]}")))
                .map(error -> error.substring(0, error.indexOf(':')))
                .containsExactly("span", "panels", "slope", "loads.permanent", "loads.winds[0].name");
    }
}
