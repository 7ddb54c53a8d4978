package tirante.engine.nbr8800.bolts;

import static tirante.engine.formula.Term.max;
import static tirante.engine.formula.Term.millimetres;
import static tirante.engine.formula.Term.min;
import static tirante.engine.formula.Term.number;
import static tirante.engine.formula.Term.repeated;
import static tirante.engine.formula.Term.sum;
import static tirante.engine.nbr8800.context.Symbols.*;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import tirante.engine.formula.Symbol;
import tirante.engine.formula.Term;
import tirante.engine.formula.Term.Variable;
import tirante.engine.joint.HoleGroup;
import tirante.engine.member.connection.Bolted;
import tirante.engine.member.connection.Hole;
import tirante.engine.member.connection.HoleSpec;
import tirante.engine.nbr8800.context.GussetPlate;
import tirante.engine.nbr8800.context.JointContext;
import tirante.engine.nbr8800.context.LimitState;
import tirante.engine.nbr8800.context.Loading;
import tirante.engine.nbr8800.tension.BoltHoles;
import tirante.engine.nbr8800.tension.NetArea;
import tirante.engine.sheet.CheckId;
import tirante.engine.sheet.SheetWriter;
import tirante.engine.sheet.Sign;
import tirante.engine.sheet.Status;

/** 6.3.3.3: bearing and tear-out at each hole, in the member and the gusset, and the bolts as a group. */
final class Bearing {

    private static final String CLAUSE = "6.3.3.3";
    private static final String GROUP_CLAUSE = "6.3.3";

    private final JointContext joint;
    private final SheetWriter sheet;
    private final BoltHoles holes;
    private final double tearOutFactor;
    private final List<Direction> directions = new ArrayList<>();

    /** The steel in front of a hole: up to the end, or to the hole before it. */
    private record Ligament(double distance, boolean toEnd) {}

    /** The force of one sign, with what each bolt can bear on under it. A list is empty while that is unknown. */
    private static final class Direction {
        private final Sign sign;
        private final LimitState state;
        private final List<Term> member = new ArrayList<>();
        private final List<Term> gusset = new ArrayList<>();
        private int written;

        Direction(Sign sign, LimitState state) {
            this.sign = sign;
            this.state = state;
        }

        /** In compression each bolt pushes away from the end, so no end distance counts. */
        boolean pushes() {
            return sign == Sign.COMPRESSION;
        }
    }

    private Bearing(JointContext joint, Bolted bolted, BoltHoles holes, BoltShear shear) {
        this.joint = joint;
        this.sheet = joint.sheet();
        this.holes = holes;
        this.tearOutFactor = tearOutFactor(bolted);
        for (Loading loading : joint.loadings()) {
            directions.add(new Direction(loading.sign(), shear.stateUnder(loading)));
        }
    }

    private static double tearOutFactor(Bolted bolted) {
        if (bolted.hole().kind() == HoleSpec.Kind.LONG_SLOT_ACROSS) {
            return 1.0;
        }
        return bolted.options().holeDeformationLimited() ? 1.2 : 1.5;
    }

    /** Returns the thinnest plate that could bear the force with no edge near, or null when there is no demand. */
    static @Nullable Term leastThickness(Bolted bolted, BoltShear shear, Variable db, Variable fu) {
        Variable force = shear.state().force();
        Term perThickness =
                shear.bolts().times(number(2 * tearOutFactor(bolted))).times(db).times(fu);
        return force == null ? null : force.times(shear.state().gamma()).over(perThickness);
    }

    static void check(JointContext joint, Bolted bolted, List<HoleGroup> groups, BoltHoles holes, BoltShear shear) {
        Bearing bearing = new Bearing(joint, bolted, holes, shear);
        boolean pulled = joint.under(Sign.TENSION) != null;
        List<String> missing = new ArrayList<>();
        if (pulled) {
            groups.forEach(group -> missing.addAll(group.missing(false)));
        }
        List<HoleGroup> plates = HoleGroup.byGussetPlate(groups);
        bearing.member(plates, missing, bolted);
        GussetPlate gusset = joint.gusset();
        if (gusset != null) {
            List<String> end = pulled && gusset.end() == null ? List.of(GussetPlate.END_FIELD) : List.of();
            bearing.gusset(gusset, plates, end);
            missing.addAll(end);
        }
        bearing.group(shear, missing);
    }

    private void member(List<HoleGroup> groups, List<String> missing, Bolted bolted) {
        sheet.heading(CheckId.BEARING);
        List<Direction> known = known(missing);
        if (!known.isEmpty()) {
            explainFactors(bolted);
        }
        List<JointContext.Mode> modes = new ArrayList<>();
        for (Direction direction : known) {
            if (direction.pushes()) {
                sheet.unconfirmed("unconfirmed.bearing-pushed");
            }
            for (HoleGroup group : groups) {
                HoleGroup loaded = direction.pushes() ? turned(group, 1) : group;
                addBolts(
                        direction,
                        direction.member,
                        loaded,
                        END,
                        joint.profile().all(group.element().t()),
                        joint.member().fu());
            }
            modes.add(mode(direction, N_BEARING, total(direction.member), CLAUSE));
        }
        close(CheckId.BEARING, CLAUSE, modes, missing);
    }

    private void explainFactors(Bolted bolted) {
        if (bolted.hole().kind() == HoleSpec.Kind.LONG_SLOT_ACROSS) {
            sheet.note("note.long-slot-bearing");
        } else if (!bolted.options().holeDeformationLimited()) {
            sheet.note("note.hole-deformation");
        } else {
            sheet.assumed("assumed.hole-deformation");
        }
    }

    /** The gusset's end bolts are the member's innermost. */
    private void gusset(GussetPlate gusset, List<HoleGroup> groups, List<String> missing) {
        sheet.heading(CheckId.GUSSET_BEARING);
        List<JointContext.Mode> modes = new ArrayList<>();
        for (Direction direction : known(missing)) {
            for (HoleGroup group : groups) {
                HoleGroup loaded = direction.pushes() ? group : turned(group, Objects.requireNonNull(gusset.end()));
                addBolts(direction, direction.gusset, loaded, GUSSET_END, gusset.t(), gusset.fu());
            }
            modes.add(mode(direction, N_GUSSET_BEARING, total(direction.gusset), CLAUSE));
        }
        close(CheckId.GUSSET_BEARING, CLAUSE, modes, missing);
    }

    /** Each bolt is worth the least of its shear and its bearing on either part. */
    private void group(BoltShear shear, List<String> missing) {
        sheet.heading(CheckId.BOLT_GROUP);
        List<JointContext.Mode> modes = new ArrayList<>();
        for (Direction direction : known(missing)) {
            Term oneBolt = shear.oneBoltIn(direction.state);
            List<Term> bolts = new ArrayList<>();
            for (int i = 0; i < direction.member.size(); i++) {
                Term member = direction.member.get(i);
                bolts.add(
                        direction.gusset.isEmpty()
                                ? min(oneBolt, member)
                                : min(oneBolt, member, direction.gusset.get(i)));
            }
            modes.add(mode(direction, N_GROUP, total(bolts), GROUP_CLAUSE));
        }
        close(CheckId.BOLT_GROUP, GROUP_CLAUSE, modes, missing);
    }

    /** Returns the directions that can be worked out. Only tension needs the end distances. */
    private List<Direction> known(List<String> missing) {
        return missing.isEmpty()
                ? directions
                : directions.stream().filter(Direction::pushes).toList();
    }

    private JointContext.Mode mode(Direction direction, Symbol symbol, Term resistance, String clause) {
        Symbol named = direction.pushes() && directions.size() > 1
                ? new Symbol(symbol.id() + "-pushed", symbol.notation() + ",c", symbol.quantity())
                : symbol;
        return new JointContext.Mode(sheet.step(named, resistance, clause), direction.state);
    }

    /** While tension cannot be worked out, compression can fail the check but cannot pass it. */
    private void close(CheckId id, String clause, List<JointContext.Mode> modes, List<String> missing) {
        if (missing.isEmpty()
                || modes.stream()
                        .anyMatch(mode -> mode.state()
                                        .against(id, clause, mode.resistance())
                                        .status()
                                == Status.FAIL)) {
            joint.verifyWorst(id, clause, modes);
        } else {
            sheet.notChecked(id, clause, missing);
        }
    }

    private static HoleGroup turned(HoleGroup group, double end) {
        return group.reversed(group.element(), end, 0);
    }

    /** Adds a resistance for each bolt, in the document's order. Holes with the same ligament share their lines. */
    private void addBolts(
            Direction direction, List<Term> bolts, HoleGroup group, Symbol endSymbol, Term thickness, Variable fu) {
        Map<Ligament, Variable> resistances = new HashMap<>();
        for (Hole hole : group.holes()) {
            Ligament found = ligament(hole, group);
            Ligament key = direction.pushes() && found.toEnd ? new Ligament(0, true) : found;
            Variable resistance = resistances.computeIfAbsent(key, ligament -> {
                Term width = bearingWidth(direction, ligament, endSymbol, ++direction.written);
                return sheet.step(
                        (direction.pushes() ? HOLE_BEARING_PUSHED : HOLE_BEARING).numbered(direction.written),
                        width.times(thickness).times(fu).over(direction.state.gamma()),
                        CLAUSE);
            });
            bolts.addAll(Collections.nCopies(group.element().copies(), resistance));
        }
    }

    private Term bearingWidth(Direction direction, Ligament ligament, Symbol endSymbol, int index) {
        Term crushing = number(2 * tearOutFactor).times(holes.db());
        if (direction.pushes() && ligament.toEnd) {
            return crushing;
        }
        Variable clear = sheet.step(
                (direction.pushes() ? CLEAR_PUSHED : CLEAR).numbered(index),
                ligament.toEnd
                        ? endSymbol.of(ligament.distance).minus(holes.along().over(2))
                        : betweenHoles(ligament.distance));
        return min(number(tearOutFactor).times(clear), crushing);
    }

    /** Holes that are close on a slant can leave nothing straight in front. */
    private Term betweenHoles(double distance) {
        Term clear = PITCH.of(distance).minus(holes.along());
        return clear.value() < 0 ? max(clear, millimetres(0)) : clear;
    }

    private static Ligament ligament(Hole hole, HoleGroup group) {
        double before = group.xInFront(hole);
        return new Ligament(NetArea.rounded(hole.x() - before), before == 0);
    }

    /** Returns the sum, with equal terms counted together. */
    private static Term total(List<Term> bolts) {
        Map<Term, Integer> counts = new LinkedHashMap<>();
        bolts.forEach(bolt -> counts.merge(bolt, 1, Integer::sum));
        List<Term> terms = new ArrayList<>();
        counts.forEach((bolt, count) -> terms.add(repeated(count, bolt)));
        return sum(terms);
    }
}
