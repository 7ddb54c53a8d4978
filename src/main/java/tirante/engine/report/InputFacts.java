package tirante.engine.report;

import static tirante.engine.formula.Term.millimetres;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import tirante.engine.formula.Quantity;
import tirante.engine.formula.Term;
import tirante.engine.formula.Units;
import tirante.engine.joint.HoleGroup;
import tirante.engine.member.Member;
import tirante.engine.member.Shape;
import tirante.engine.member.Span;
import tirante.engine.member.connection.Bolt;
import tirante.engine.member.connection.Bolted;
import tirante.engine.member.connection.Connection;
import tirante.engine.member.connection.CtChoice;
import tirante.engine.member.connection.Gusset;
import tirante.engine.member.connection.HolePattern;
import tirante.engine.member.connection.Welded;
import tirante.engine.member.load.Action;
import tirante.engine.member.load.Demand;
import tirante.engine.member.material.Steel;
import tirante.engine.nbr8800.Calculation;
import tirante.engine.section.Element;
import tirante.engine.section.Profile;
import tirante.engine.sheet.Item;
import tirante.engine.sheet.Sign;
import tirante.engine.sheet.ValueKey;
import tirante.engine.text.Message;

/** The data that a sheet gives only where it uses them, gathered for the table at its top. None is a result. */
final class InputFacts {

    private final Calculation calculation;
    private final Member member;
    private final List<Item> facts = new ArrayList<>();

    private InputFacts(Calculation calculation) {
        this.calculation = calculation;
        this.member = calculation.member();
    }

    /** Returns what a reader wants before the working: the fasteners and the length. */
    static List<Item> main(Calculation calculation) {
        InputFacts inputs = new InputFacts(calculation);
        inputs.fasteners();
        inputs.span();
        return inputs.facts;
    }

    /** Returns all the other inputs, for a sheet whose working is not shown. */
    static List<Item> others(Calculation calculation) {
        InputFacts inputs = new InputFacts(calculation);
        inputs.options();
        inputs.strut();
        inputs.demand();
        return inputs.facts;
    }

    /** The phrases of one fact. Each is left out when its value is unknown, or its condition false. */
    private static final class Phrases {
        private final List<Message> list = new ArrayList<>();

        Phrases say(String key, Object... arguments) {
            list.add(Message.of("report.input." + key, arguments));
            return this;
        }

        Phrases when(boolean condition, String key, Object... arguments) {
            return condition ? say(key, arguments) : this;
        }

        Phrases value(String key, @Nullable Object value) {
            return value == null ? this : say(key, value);
        }

        Phrases length(String key, @Nullable Double millimetres) {
            return millimetres == null ? this : say(key, Term.length(millimetres));
        }

        Phrases dimension(String key, @Nullable Double millimetres) {
            return millimetres == null ? this : say(key, millimetres(millimetres));
        }

        Phrases force(String key, @Nullable Double kilonewtons) {
            return kilonewtons == null
                    ? this
                    : say(key, new Term.Constant(kilonewtons * Units.KILONEWTON, Quantity.FORCE));
        }
    }

    private void fact(String label, Phrases phrases, Object... labelArguments) {
        if (!phrases.list.isEmpty()) {
            facts.add(new Item.Fact(
                    Message.of("report.input." + label, labelArguments),
                    Message.of("report.input.plain", phrases.list)));
        }
    }

    private void span() {
        Span span = member.span();
        fact(
                "length",
                new Phrases()
                        .length("whole", span.length())
                        .length("unbraced-x", span.unbracedX())
                        .length("unbraced-y", span.unbracedY())
                        .length("unbraced-z", compressed() ? span.strut().unbracedZ() : null)
                        .value("spacers", calculation.profile().pair() ? span.spacers() : null)
                        .when(span.pretensioned(), "pretensioned")
                        .when(span.strut().tensionOnly(), "tension-only"));
        Gusset gusset = member.connection().gusset();
        if (gusset != null && compressed()) {
            fact(
                    "free-length",
                    new Phrases()
                            .dimension("free-length.value", gusset.freeLength())
                            .when(gusset.freeLength() != null, gusset.sways() ? "sways" : "held"));
        }
    }

    private boolean compressed() {
        return calculation.sheet().isCheckedIn(Sign.COMPRESSION);
    }

    /** Adds the restraints that only a strut has. */
    private void strut() {
        Span.StrutOptions strut = member.span().strut();
        Profile profile = calculation.profile();
        boolean builtUp = profile.pair() && profile.kind() != Shape.Kind.PLATE;
        boolean byOneLeg = calculation.sheet().value(ValueKey.EQUIVALENT_LENGTH) != null;
        fact(
                "connectors",
                new Phrases()
                        .when(
                                builtUp && compressed(),
                                "plain",
                                strut.connectors().label()));
        fact("truss", new Phrases().when(byOneLeg, "plain", strut.truss().label()));
    }

    private void fasteners() {
        Connection connection = member.connection();
        switch (connection.type()) {
            case BOLTED -> bolts((Bolted) connection);
            case WELDED -> fillets((Welded) connection);
            case PIN -> pin((Connection.Pin) connection);
            case BUTT, THREADED, CONTINUOUS, UNKNOWN -> {}
        }
    }

    private void bolts(Bolted bolted) {
        Bolt bolt = bolted.bolt();
        fact(
                "bolts",
                new Phrases()
                        .say(
                                "bolt",
                                calculation.joint().bolts(),
                                bolt.size().label(),
                                bolt.grade().key()));
        for (HoleGroup group : calculation.joint().holes()) {
            HolePattern web = group.element().kind() == Element.Kind.WEB ? bolted.webPattern() : null;
            fact(web == null ? "layout" : "web-layout", layout(web == null ? bolted.pattern() : web, group.element()));
        }
        Bolted.Slip slip = bolted.slip();
        if (slip != null) {
            fact(
                    "slip",
                    new Phrases()
                            .say("plain", slip.surface().label())
                            .when(slip.fillers() > 0, "fillers", slip.fillers())
                            .force("service", slip.serviceForce()));
        }
        Gusset gusset = bolted.gusset();
        fact("gusset-end", new Phrases().dimension("gusset-end.value", gusset == null ? null : gusset.end()));
    }

    private void fillets(Welded weld) {
        Phrases fillets = new Phrases();
        List<Double> lengths = weld.longitudinal();
        if (!lengths.isEmpty()) {
            fillets.say("longitudinal", millimetres(lengths.get(0)), millimetres(lengths.get(1)));
        }
        fillets.dimension("transverse", weld.transverse()).dimension("leg", weld.leg());
        fact("fillets", fillets.value("plain", weld.electrode()).dimension("slot", weld.slotWidth()));
    }

    private void pin(Connection.Pin pin) {
        Phrases sizes = new Phrases().dimension("diameter", pin.diameter()).dimension("hole", pin.hole());
        fact("pin", sizes.dimension("pin-end", pin.end()));
    }

    private static Phrases layout(HolePattern pattern, Element element) {
        Message origin = Message.of("report.input.from."
                + switch (element.kind()) {
                    case LEG, UNFOLDED -> "toe";
                    case FLANGE, CHANNEL_FLANGE -> "tip";
                    case WEB, STEM -> "face";
                    case PLATE, WALL -> "edge";
                });
        if (pattern instanceof HolePattern.Grid grid) {
            Phrases phrases = new Phrases()
                    .when(grid.count() == 1, "one-hole")
                    .when(grid.count() > 1, grid.lines() == 1 ? "one-line" : "lines", grid.lines(), grid.perLine())
                    .dimension("pitch", grid.perLine() > 1 ? grid.pitch() : null)
                    .dimension("gauge", grid.lines() > 1 ? grid.gauge() : null)
                    .when(grid.lines() > 1 && grid.stagger() != 0, "stagger", millimetres(grid.stagger()))
                    .dimension("end", grid.end());
            return grid.edge() == null ? phrases : phrases.say("edge", millimetres(grid.edge()), origin);
        }
        List<Message> points = ((HolePattern.Listed) pattern)
                .holes().stream()
                        .map(hole -> Message.of("report.input.point", hole.x(), hole.y()))
                        .toList();
        return new Phrases().say("coordinates", points, origin);
    }

    private void demand() {
        Demand demand = member.demand();
        if (demand == null) {
            return;
        }
        Phrases phrases = new Phrases();
        if (demand instanceof Demand.Force given) {
            phrases.force(given.force() < 0 ? "compression" : "force", given.force())
                    .force("least", given.leastForce())
                    .value("plain", given.source());
        } else if (demand instanceof Demand.Moment splice) {
            phrases.say("moment", new Term.Constant(splice.moment() * Units.KILONEWTON_METRE, Quantity.MOMENT))
                    .length("lever-arm", splice.leverArm());
        } else {
            Demand.Actions combined = (Demand.Actions) demand;
            for (int i = 0; i < combined.actions().size(); i++) {
                Action action = combined.actions().get(i);
                fact("action", action(action), action.category().permanent() ? "G" : "Q", combined.rankInKind(i));
            }
            phrases.when(combined.hanger(), "hanger");
        }
        Demand.Combination kind = demand.combination();
        fact("demand", phrases.when(kind != Demand.Combination.NORMAL, "combination", kind.label()));
    }

    private static Phrases action(Action action) {
        Phrases phrases = new Phrases();
        if (action.load() instanceof Action.Line line) {
            phrases.say(
                    "line-load",
                    new Term.Constant(line.line(), Quantity.LINE_LOAD),
                    new Term.Constant(line.tributary(), Quantity.SPAN));
        } else {
            phrases.force("plain", ((Action.Point) action.load()).force());
        }
        return phrases.value("name", action.name())
                .say("plain", action.category().label())
                .value("gamma", action.gamma())
                .value("group", action.group());
    }

    private void options() {
        Connection connection = member.connection();
        switch (connection.type()) {
            case BOLTED -> boltOptions((Bolted) connection);
            case PIN -> pinOptions((Connection.Pin) connection);
            case WELDED, BUTT, THREADED, CONTINUOUS, UNKNOWN -> {}
        }
        CtChoice ct = connection.ct();
        fact(
                "ct",
                new Phrases()
                        .when(
                                ct.method() != CtChoice.Case.AUTO,
                                "ct." + ct.method().key())
                        .dimension("ct.ec", ct.ec())
                        .dimension("ct.lc", ct.lc())
                        .value("ct.value", ct.value()));
        Member.Role role = member.role();
        fact("role", role == null ? new Phrases() : new Phrases().say("role." + role.key()));
    }

    private void boltOptions(Bolted bolted) {
        int planes = Objects.requireNonNullElse(
                bolted.bolt().planes(), calculation.profile().count());
        fact(
                "shear",
                new Phrases()
                        .say(planes == 1 ? "one-plane" : "planes", planes)
                        .say(bolted.bolt().threadsInPlane() ? "thread-in" : "thread-out"));
        Bolted.Options options = bolted.options();
        Bolted.Options usual = Bolted.Options.DEFAULT;
        fact(
                "holes",
                new Phrases()
                        .say("plain", bolted.hole().kind().label())
                        .say(bolted.hole().drilled() ? "drilled" : "punched")
                        .when(!options.holeDeformationLimited(), "free-deformation"));
        fact(
                "options",
                new Phrases()
                        .when(options.paths() != usual.paths(), "leading-paths")
                        .when(options.endFinish() != usual.endFinish(), "rolled-end")
                        .when(options.sideFinish() != usual.sideFinish(), "sawn-sides")
                        .when(options.bareWeathering(), "weathering")
                        .when(options.cts() != usual.cts(), "cts", options.cts())
                        .when(options.splice(), "splice"));
    }

    private void pinOptions(Connection.Pin pin) {
        Phrases phrases = new Phrases().say(pin.turns() ? "turns" : "fixed");
        if (pin.steel() instanceof Steel.Named named) {
            phrases.say("pin-steel", named.name());
        } else if (pin.steel() instanceof Steel.Own own) {
            phrases.say("pin-steel", Message.of("report.own-steel", own.fy(), own.fu()));
        }
        if (pin.fork() != null) {
            phrases.say(
                    "fork", millimetres(pin.fork().t()), millimetres(pin.fork().gap()));
        }
        fact("options", phrases);
    }
}
