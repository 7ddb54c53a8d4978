package tirante.calculator.form;

import static tirante.calculator.form.Condition.ALWAYS;
import static tirante.calculator.form.Condition.filled;
import static tirante.calculator.form.Condition.is;
import static tirante.calculator.form.Condition.several;
import static tirante.calculator.form.Condition.shape;
import static tirante.calculator.form.FieldBlock.folded;
import static tirante.calculator.form.FieldBlock.open;
import static tirante.calculator.form.MemberField.Spec.choice;
import static tirante.calculator.form.MemberField.Spec.coordinates;
import static tirante.calculator.form.MemberField.Spec.flag;
import static tirante.calculator.form.MemberField.Spec.length;
import static tirante.calculator.form.MemberField.Spec.number;
import static tirante.calculator.form.MemberField.Spec.text;

import java.util.List;
import tirante.calculator.form.FieldBlock.Panel;
import tirante.calculator.form.MemberField.Kind;
import tirante.calculator.form.MemberField.Spec;
import tirante.calculator.form.MemberField.Width;
import tirante.member.Bolt;
import tirante.member.Bolted;
import tirante.member.Connection;
import tirante.member.CtChoice;
import tirante.member.HoleSpec;
import tirante.member.Member;
import tirante.member.Shape;
import tirante.member.Through;
import tirante.member.Welded;
import tirante.text.TypedUnit;

/** The end connection's part of the table of fields. */
final class ConnectionFields {
    static final String GRID = "grid";
    static final String HOLES = "holes";

    private static final Condition BOLTED = connection(Connection.Type.BOLTED);
    private static final Condition WELDED = connection(Connection.Type.WELDED);
    private static final Condition PIN = connection(Connection.Type.PIN);
    private static final Condition JOINED = connection(Connection.Type.BOLTED, Connection.Type.WELDED);

    /** A tube welded all round has no longitudinal fillet and no gusset. */
    private static final Condition ALONGSIDE = (situation, field) -> !situation.isTubeThrough(Through.ALL);

    /** The names of the fields that place the holes of one element. */
    record Layout(String mode, String grid, String holes) {
        static final Layout MAIN = new Layout("connection.layout", "connection.grid", "connection.holes");
        static final Layout WEB = new Layout("connection.webLayout", "connection.webGrid", "connection.webHoles");

        static Layout of(String name) {
            return name.startsWith("connection.web") ? WEB : MAIN;
        }
    }

    private ConnectionFields() {}

    /** A kind that the section cannot take has an error of its own, and no fields. */
    private static Condition connection(Connection.Type... types) {
        return is("connection.type", types).and((situation, field) -> situation.connectionSuits());
    }

    static boolean isFlanged(Shape.Kind shape) {
        return shape == Shape.Kind.CHANNEL || shape == Shape.Kind.I || shape == Shape.Kind.TEE;
    }

    static Panel panel() {
        Condition throughAll = BOLTED.and(is("connection.through", Through.ALL))
                .and((situation, field) -> situation.shape() == null || isFlanged(situation.shape()));
        return new Panel(
                "connection",
                List.of(
                        kind(),
                        bolts(),
                        holes("holes", Layout.MAIN, BOLTED),
                        holes("web-holes", Layout.WEB, throughAll),
                        welds(),
                        pin(),
                        gusset(),
                        boltOptions(),
                        slip(),
                        pinParts(),
                        ct(),
                        folded(
                                "role",
                                JOINED,
                                choice("role", Choices.of("role", Member.Role.values()))
                                        .width(Width.FULL))));
    }

    private static FieldBlock kind() {
        return open(
                "connection",
                ALWAYS,
                choice(
                                "connection.type",
                                Choices.of("connection", Connection.Type.values())
                                        .offering(Situation::connections))
                        .width(Width.FULL)
                        .required(),
                choice(
                                "connection.through",
                                Choices.of("through", Through.values()).offering(Situation::throughs))
                        .width(Width.FULL)
                        .required()
                        .when(JOINED)
                        .when(shape(kind ->
                                !Through.choices(kind, Connection.Type.WELDED).isEmpty())));
    }

    private static FieldBlock bolts() {
        return open(
                "bolts",
                BOLTED,
                choice("connection.bolt.grade", Choices.plain(Bolt.Grade.values())),
                text("connection.bolt.size").required().usual(outline -> UsualValues.boltSizes()),
                flag("connection.bolt.threadsInPlane", true));
    }

    private static FieldBlock holes(String key, Layout layout, Condition condition) {
        Condition severalLines = several(".lines", false);
        return open(
                key,
                condition,
                choice(layout.mode(), Kind.MODE, Choices.of("form.option.layout", GRID, HOLES))
                        .key("layout")
                        .fallback(GRID)
                        .implied(HOLES, layout.holes()),
                ofGrid(layout, "lines", TypedUnit.NONE),
                ofGrid(layout, "perLine", TypedUnit.NONE).required().usual(outline -> List.of("2", "3", "4")),
                ofGrid(layout, "pitch", TypedUnit.MM)
                        .when(several(".perLine", true))
                        .usual(UsualValues::spacings),
                ofGrid(layout, "gauge", TypedUnit.MM).when(severalLines).usual(UsualValues::spacings),
                ofGrid(layout, "stagger", TypedUnit.MM).when(severalLines),
                ofGrid(layout, "end", TypedUnit.MM).usual(UsualValues::endDistances),
                ofGrid(layout, "edge", TypedUnit.MM).usualAt(UsualValues::firstLines),
                coordinates(layout.holes())
                        .key(layout.holes().substring("connection.".length()))
                        .when(is(layout.mode(), HOLES)));
    }

    private static Spec ofGrid(Layout layout, String name, TypedUnit unit) {
        return number(layout.grid() + "." + name, unit).key("grid." + name).when(is(layout.mode(), GRID));
    }

    private static FieldBlock boltOptions() {
        Bolted.Options usual = Bolted.Options.DEFAULT;
        Choices finishes = Choices.of("form.option.finish", Bolted.EdgeFinish.values());
        return folded(
                "bolt-more",
                BOLTED,
                choice("connection.hole.kind", Choices.of("hole", HoleSpec.Kind.values()))
                        .fallback(HoleSpec.Kind.STANDARD)
                        .width(Width.FULL),
                length("connection.hole.diameter"),
                number("connection.bolt.planes"),
                flag("connection.hole.drilled", false),
                flag("connection.holeDeformationLimited", usual.holeDeformationLimited()),
                choice("connection.endFinish", finishes).fallback(usual.endFinish()),
                choice("connection.sideFinish", finishes).fallback(usual.sideFinish()),
                choice("connection.paths", Choices.of("form.option.connection.paths", Bolted.Paths.values()))
                        .fallback(usual.paths())
                        .width(Width.FULL),
                choice("connection.cts", Kind.NUMBER_CHOICE, Choices.of("form.option.connection.cts", "1", "0.5"))
                        .fallback("1")
                        .width(Width.FULL),
                flag("connection.bareWeathering", usual.bareWeathering()),
                flag("connection.splice", usual.splice()).when(shape(kind -> kind == Shape.Kind.PLATE)));
    }

    private static FieldBlock slip() {
        return folded(
                "slip",
                BOLTED,
                choice("connection.slip.surface", Choices.of("surface", Bolted.Surface.values()))
                        .width(Width.FULL),
                number("connection.slip.fillers").when(filled(".surface")),
                number("connection.slip.serviceForce", TypedUnit.KN).when(filled(".surface")));
    }

    private static FieldBlock welds() {
        return open(
                "welds",
                WELDED,
                length("connection.longitudinal.0").when(ALONGSIDE),
                length("connection.longitudinal.1").when(ALONGSIDE),
                length("connection.transverse")
                        .when((situation, field) -> !situation.isTubeThrough(Through.SLOT))
                        .usual(UsualValues::transverseFillets),
                length("connection.leg").usual(UsualValues::filletLegs),
                choice("connection.electrode", Choices.plain(Welded.Electrode.values())),
                length("connection.slotWidth").when((situation, field) -> situation.isTubeThrough(Through.SLOT)));
    }

    private static FieldBlock pin() {
        return open(
                "pin",
                PIN,
                length("connection.diameter"),
                length("connection.hole"),
                length("connection.end").width(Width.FULL),
                flag("connection.turns", true));
    }

    private static FieldBlock pinParts() {
        return folded(
                "pin-more",
                PIN,
                MemberFields.steel("connection.steel").width(Width.FULL),
                MemberFields.strength("connection.steel", "fy"),
                MemberFields.strength("connection.steel", "fu"),
                length("connection.fork.t").usual(UsualValues::plates),
                length("connection.fork.gap"));
    }

    private static FieldBlock gusset() {
        return folded(
                "gusset",
                JOINED.and(ALONGSIDE),
                length("connection.gusset.t").usual(UsualValues::plates),
                MemberFields.steel("connection.gusset.steel"),
                MemberFields.strength("connection.gusset.steel", "fy"),
                MemberFields.strength("connection.gusset.steel", "fu"),
                length("connection.gusset.width"),
                length("connection.gusset.end").when(BOLTED).usual(UsualValues::endDistances));
    }

    private static FieldBlock ct() {
        Choices cases = Choices.of("form.option.connection.ct.case", CtChoice.Case.values());
        return folded(
                "ct",
                JOINED,
                choice("connection.ct.case", cases.offering(Situation::ctCases))
                        .fallback(CtChoice.Case.AUTO)
                        .width(Width.FULL),
                length("connection.ct.ec").width(Width.THIRD),
                length("connection.ct.lc").width(Width.THIRD),
                number("connection.ct.value").width(Width.THIRD));
    }
}
