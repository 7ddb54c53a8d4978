package tirante.engine.member.schema;

import static tirante.engine.member.schema.DemandSchema.ACTIONS;
import static tirante.engine.member.schema.DemandSchema.FORCE;
import static tirante.engine.member.schema.DemandSchema.MOMENT;
import static tirante.engine.member.schema.Field.*;
import static tirante.engine.member.schema.MemberSchema.SECTION;
import static tirante.engine.text.TypedUnit.KN;
import static tirante.engine.text.TypedUnit.MM;
import static tirante.engine.text.TypedUnit.NONE;

import java.util.Set;
import tirante.engine.member.Limits;
import tirante.engine.member.Member;
import tirante.engine.member.Shape;
import tirante.engine.member.connection.Bolt;
import tirante.engine.member.connection.BoltSize;
import tirante.engine.member.connection.Bolted;
import tirante.engine.member.connection.ConnectedElements;
import tirante.engine.member.connection.Connection;
import tirante.engine.member.connection.CtChoice;
import tirante.engine.member.connection.HoleSpec;
import tirante.engine.member.connection.Welded;

/** The fields of the end connection. */
public final class ConnectionSchema {
    private static final Set<String> BOLTED = Set.of(Connection.Type.BOLTED.key());
    private static final Set<String> WELDED = Set.of(Connection.Type.WELDED.key());
    private static final Set<String> PINNED = Set.of(Connection.Type.PIN.key());
    private static final Set<String> JOINED = Set.of(Connection.Type.BOLTED.key(), Connection.Type.WELDED.key());

    static final FieldGroup TOPIC = FieldGroup.topic("connection");

    private static final FieldGroup KIND = TOPIC.usual("connection");
    public static final Field<Connection.Type> TYPE = KIND.add(
            choice("connection.type", Connection.Type.named(), "connection").required());
    public static final Field<ConnectedElements> THROUGH = KIND.add(choice(
                    "connection.through", ConnectedElements.values(), "through")
            .forConnections(JOINED)
            .forShapes(kind -> !kind.connectedElements(Connection.Type.WELDED).isEmpty()));

    private static final FieldGroup BOLTS = TOPIC.usual("bolts", each -> each.forConnections(BOLTED));
    public static final Field<Bolt.Grade> BOLT_GRADE =
            BOLTS.add(choice("connection.bolt.grade", Bolt.Grade.values(), "").required());
    public static final Field<BoltSize> BOLT_SIZE = BOLTS.add(
            new Field<BoltSize>("connection.bolt.size", Field.Type.BOLT_SIZE, NONE, BoltSize.SMALLEST, BoltSize.LARGEST)
                    .required()
                    .sizedByDesign());
    public static final Field<Boolean> THREADS_IN_PLANE = BOLTS.add(flag("connection.bolt.threadsInPlane", true));

    public static final HoleFields HOLES = HoleFields.addTo(
            TOPIC.usual("holes", each -> each.forConnections(BOLTED).sizedByDesign()), "grid", "holes");
    public static final HoleFields WEB_HOLES = HoleFields.addTo(
            TOPIC.usual(
                    "web-holes",
                    each -> each.forConnections(BOLTED).sizedByDesign().when(Condition.THROUGH_WEB_AND_FLANGES)),
            "webGrid",
            "webHoles");

    private static final FieldGroup WELDS = TOPIC.usual("welds", each -> each.forConnections(WELDED));
    public static final Field<Double> FIRST_FILLET = WELDS.add(fillet(0));
    public static final Field<Double> SECOND_FILLET = WELDS.add(fillet(1).staleAfter(FIRST_FILLET));
    public static final Field<Double> TRANSVERSE = WELDS.add(number("connection.transverse", MM, 0, Limits.LENGTH)
            .when(Condition.NOT_SLOTTED_TUBE)
            .sizedByDesign());
    public static final Field<Double> WELD_LEG =
            WELDS.add(dimension("connection.leg").sizedByDesign());
    public static final Field<Welded.Electrode> ELECTRODE =
            WELDS.add(choice("connection.electrode", Welded.Electrode.values(), ""));
    public static final Field<Double> SLOT_WIDTH =
            WELDS.add(clearance("connection.slotWidth").when(Condition.SLOTTED_TUBE));

    private static final FieldGroup PIN = TOPIC.usual("pin", each -> each.forConnections(PINNED));
    public static final Field<Double> PIN_DIAMETER =
            PIN.add(dimension("connection.diameter").sizedByDesign());
    public static final Field<Double> PIN_HOLE =
            PIN.add(dimension("connection.hole").sizedByDesign());
    public static final Field<Double> PIN_END =
            PIN.add(dimension("connection.end").sizedByDesign());
    public static final Field<Boolean> PIN_TURNS = PIN.add(flag("connection.turns", true));

    private static final FieldGroup GUSSET =
            TOPIC.seldom("gusset", each -> each.forConnections(JOINED).when(Condition.NOT_WELDED_ALL_ROUND));
    public static final Field<Double> GUSSET_T =
            GUSSET.add(dimension("connection.gusset.t").required());
    public static final SteelFields GUSSET_STEEL =
            SteelFields.addTo(GUSSET, "connection.gusset.steel").detailOf(GUSSET_T);
    public static final Field<Double> GUSSET_WIDTH =
            GUSSET.add(dimension("connection.gusset.width").detailOf(GUSSET_T));
    public static final Field<Double> GUSSET_END = GUSSET.add(dimension("connection.gusset.end")
            .detailOf(GUSSET_T)
            .when(Condition.BOLTED)
            .sizedByDesign());

    public static final Field<Double> GUSSET_FREE_LENGTH = GUSSET.add(
            dimension("connection.gusset.freeLength").detailOf(GUSSET_T).when(Condition.COMPRESSED));
    public static final Field<Boolean> GUSSET_SWAYS =
            GUSSET.add(flag("connection.gusset.sways", true).detailOf(GUSSET_T).when(Condition.COMPRESSED));

    private static final Bolted.Options USUAL = Bolted.Options.DEFAULT;
    private static final FieldGroup BOLT_OPTIONS = TOPIC.seldom("bolt-more", each -> each.forConnections(BOLTED));
    public static final Field<HoleSpec.Kind> HOLE_KIND = BOLT_OPTIONS.add(
            choice("connection.hole.kind", HoleSpec.Kind.values(), "hole").byDefault(HoleSpec.Kind.STANDARD));
    public static final Field<Double> HOLE_DIAMETER =
            BOLT_OPTIONS.add(dimension("connection.hole.diameter").staleAfter(BOLT_SIZE));
    public static final Field<Integer> SHEAR_PLANES =
            BOLT_OPTIONS.add(integer("connection.bolt.planes", 1, Limits.SHEAR_PLANES));
    public static final Field<Boolean> DRILLED = BOLT_OPTIONS.add(flag("connection.hole.drilled", false));
    public static final Field<Boolean> DEFORMATION_LIMITED =
            BOLT_OPTIONS.add(flag("connection.holeDeformationLimited", USUAL.holeDeformationLimited()));
    public static final Field<Bolted.EdgeFinish> END_FINISH =
            BOLT_OPTIONS.add(finish("connection.endFinish").byDefault(USUAL.endFinish()));
    public static final Field<Bolted.EdgeFinish> SIDE_FINISH =
            BOLT_OPTIONS.add(finish("connection.sideFinish").byDefault(USUAL.sideFinish()));
    public static final Field<Bolted.Paths> PATHS =
            BOLT_OPTIONS.add(choice("connection.paths", Bolted.Paths.values(), "form.option.connection.paths")
                    .byDefault(USUAL.paths()));
    public static final Field<Double> CTS = BOLT_OPTIONS.add(number("connection.cts", NONE, -Limits.LOAD, Limits.LOAD)
            .among("form.option.connection.cts", "1", "0.5")
            .byDefault(USUAL.cts()));
    public static final Field<Boolean> BARE_WEATHERING =
            BOLT_OPTIONS.add(flag("connection.bareWeathering", USUAL.bareWeathering()));
    public static final Field<Boolean> SPLICE =
            BOLT_OPTIONS.add(flag("connection.splice", USUAL.splice()).forShapes(kind -> kind == Shape.Kind.PLATE));

    private static final FieldGroup SLIP = TOPIC.seldom("slip", each -> each.forConnections(BOLTED));
    public static final Field<Bolted.Surface> SURFACE =
            SLIP.add(choice("connection.slip.surface", Bolted.Surface.values(), "surface")
                    .required());
    public static final Field<Integer> FILLERS = SLIP.add(integer("connection.slip.fillers", 0, 10)
            .byDefault(0)
            .detailOf(SURFACE)
            .when(Condition.OWNER_GIVEN));
    public static final Field<Double> SERVICE_FORCE =
            SLIP.add(number("connection.slip.serviceForce", KN, 0, Limits.LOAD)
                    .detailOf(SURFACE)
                    .when(Condition.OWNER_GIVEN)
                    .staleAfter(FORCE, DemandSchema.LEAST_FORCE, MOMENT, ACTIONS));

    private static final FieldGroup PIN_PARTS = TOPIC.seldom("pin-more", each -> each.forConnections(PINNED));
    public static final SteelFields PIN_STEEL = SteelFields.addTo(PIN_PARTS, "connection.steel");
    public static final Field<Double> FORK_T =
            PIN_PARTS.add(dimension("connection.fork.t").required());
    public static final Field<Double> FORK_GAP =
            PIN_PARTS.add(clearance("connection.fork.gap").required().detailOf(FORK_T));

    private static final FieldGroup CT = TOPIC.seldom("ct", each -> each.forConnections(JOINED));
    public static final Field<CtChoice.Case> CT_CASE =
            CT.add(choice("connection.ct.case", CtChoice.Case.values(), "form.option.connection.ct.case")
                    .byDefault(CtChoice.Case.AUTO));
    public static final Field<Double> OWN_EC =
            addOwnCt(clearance("connection.ct.ec").staleAfter(SECTION, THROUGH));
    public static final Field<Double> OWN_LC = addOwnCt(
            length("connection.ct.lc").staleAfter(HOLES.perLine(), HOLES.pitch(), HOLES.listed(), FIRST_FILLET));
    public static final Field<Double> OWN_CT = addOwnCt(number("connection.ct.value", NONE, 0.001, 1)
            .excluding(CT_CASE, OWN_EC, OWN_LC)
            .staleAfter(
                    SECTION,
                    THROUGH,
                    HOLES.perLine(),
                    HOLES.pitch(),
                    HOLES.gauge(),
                    HOLES.edge(),
                    HOLES.listed(),
                    FIRST_FILLET));

    /** It lies at the top of the document, but all that it does is to lift the connection's minimum force. */
    public static final Field<Member.Role> ROLE = TOPIC.seldom("role")
            .add(choice("role", Member.Role.values(), "role").when(Condition.HAS_FASTENERS));

    private ConnectionSchema() {}

    private static Field<Double> fillet(int index) {
        return length("connection.longitudinal." + index)
                .when(Condition.NOT_WELDED_ALL_ROUND)
                .sizedByDesign();
    }

    private static Field<Bolted.EdgeFinish> finish(String path) {
        return choice(path, Bolted.EdgeFinish.values(), "form.option.finish");
    }

    /** Another section or spacing may lower Ct, and the engineer's own value would not follow it down. */
    private static Field<Double> addOwnCt(Field<Double> field) {
        return CT.add(field.freezing(SECTION, HOLES.pitch(), HOLES.gauge(), HOLES.edge()));
    }
}
