package tirante.engine.nbr8800;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.junit.jupiter.api.Test;
import tirante.engine.joint.GussetLayout;
import tirante.engine.joint.ShearBlock;
import tirante.engine.section.Buckling;
import tirante.engine.section.BucklingMode;
import tirante.engine.section.Element;
import tirante.support.Specimen;

/** What a calculation hands to the drawings. */
class DrawingDataTest {
    private static final double TAN_30 = 1 / Math.sqrt(3);

    private final Specimen plated = Specimen.boltedPlate().with("connection.gusset", "{'t':8,'end':35,'width':400}");

    private static List<GussetLayout> gussets(Specimen member) {
        return member.calculation().joint().gussets();
    }

    private static double firstLine(Specimen member) {
        return member.without("connection.grid.edge")
                .calculation()
                .joint()
                .holes()
                .get(0)
                .leastY();
    }

    @Test
    void aGussetHasItsWhitmoreWidthAndItsBlock() {
        GussetLayout gusset = gussets(plated).get(0);
        assertThat(gusset.whitmoreWidth()).isCloseTo(100 + 280 * TAN_30, within(1e-9));
        assertThat(gusset.block().kind()).isEqualTo(ShearBlock.Kind.BETWEEN_LINES);
        assertThat(gussets(plated.with("connection.gusset.width", 160)).get(0).whitmoreWidth())
                .isEqualTo(160);
        assertThat(gussets(plated.with("connection.grid.perLine", 1).without("connection.gusset.end")))
                .singleElement()
                .matches(unknown -> unknown.whitmoreWidth() == null && unknown.block() == null);
        assertThat(gussets(plated.with("connection.grid.lines", 1).without("connection.gusset.width"))
                        .get(0)
                        .block())
                .isNull();
    }

    @Test
    void aWeldedLapIsCentredOnItsElement() {
        Specimen welded = Specimen.weldedPlate().with("connection.gusset.t", 8);
        assertThat(gussets(welded).get(0).lap().fasteners()).isEqualTo(new Element.Band(0, 100));
        Specimen stem = welded.with("section", Specimen.flanged("tee")).with("connection.through", "web");
        assertThat(gussets(stem).get(0).lap().fasteners()).isEqualTo(new Element.Band(12, 300));
        assertThat(gussets(stem).get(0).whitmoreWidth()).isCloseTo(288 + 150 * TAN_30, within(1e-9));
    }

    @Test
    void aGridWithNoEdgeDistanceIsLaidWhereItFits() {
        assertThat(firstLine(Specimen.boltedPlate())).isEqualTo(50);
        assertThat(firstLine(Specimen.boltedAngle())).isEqualTo(45);
        Specimen flange = Specimen.boltedShape("i", "flanges");
        // One line cannot be on the web, so it goes to the middle of the first 96 mm outstand.
        assertThat(firstLine(flange.with("connection.grid.lines", 1))).isEqualTo(48);
        // Of three lines 50 mm apart the middle one would be on the web, which then goes between the first two.
        assertThat(firstLine(flange.with("connection.grid.lines", 3).with("connection.grid.gauge", 50)))
                .isEqualTo(75);
        // In a wider flange with the lines 110 mm apart, the second is laid against the web's face at 146 mm.
        Specimen wide =
                flange.with("connection.grid.lines", 3).with("section.bf", 300).with("connection.grid.gauge", 110);
        assertThat(firstLine(wide)).isEqualTo(146 - 11 - 110);
        Specimen legs =
                Specimen.boltedAngle().with("connection.through", "both-legs").with("section.b2", 150);
        assertThat(firstLine(legs.with("connection.grid.lines", 2).with("connection.grid.gauge", 60)))
                .isEqualTo(95 - 30);
    }

    @Test
    void aStrutGivesItsModeItsLengthsAndItsShearCentre() {
        Specimen column = Specimen.strut(Specimen.flanged("i")).with("unbraced", "{'x':4000,'z':2000}");
        assertThat(column.calculation().buckling())
                .isEqualTo(new Buckling(BucklingMode.FLEXURE_Y, 4000, 3000, 2000.0, null, 0));
        assertThat(column.with("demand.force", 1).calculation().buckling()).isNull();

        // The centroid is 28.684 mm from each face, and the legs' mid-lines meet 5 mm from them.
        Buckling angle =
                Specimen.strut("{'shape':'angle','b':100,'t':10}").calculation().buckling();
        assertThat(angle.majorAxis()).isEqualTo(Math.PI / 4);
        assertThat(angle.shearCentre().x()).isCloseTo(23.684, within(1e-3));
        Buckling unequal = Specimen.strut("{'shape':'angle','b':100,'b2':75,'t':8}")
                .calculation()
                .buckling();
        assertThat(Math.toDegrees(unequal.majorAxis())).isCloseTo(28.988, within(1e-3));
        assertThat(unequal.shearCentre().y()).isCloseTo(27.545, within(1e-3));
    }
}
