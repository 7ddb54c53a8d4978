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
import tirante.engine.nbr8800.tension.BoltHoles;
import tirante.engine.nbr8800.tension.NetArea;
import tirante.engine.sheet.CheckId;
import tirante.engine.sheet.SheetWriter;

/** 6.3.3.3: bearing and tear-out at each hole, in the member and the gusset, and the bolts as a group. */
final class Bearing {
    private static final String CLAUSE = "6.3.3.3";
    private static final String GROUP_CLAUSE = "6.3.3";

    private final JointContext joint;
    private final SheetWriter sheet;
    private final BoltHoles holes;
    private final LimitState state;
    private final double tearOutFactor;
    private int written;

    /** The steel in front of a hole: up to the end, or to the hole before it. */
    private record Ligament(double distance, boolean toEnd) {}

    private Bearing(JointContext joint, Bolted bolted, BoltHoles holes, LimitState state) {
        this.joint = joint;
        this.sheet = joint.sheet();
        this.holes = holes;
        this.state = state;
        this.tearOutFactor = tearOutFactor(bolted);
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
        Bearing bearing = new Bearing(joint, bolted, holes, shear.state());
        List<String> missing = new ArrayList<>();
        groups.forEach(group -> missing.addAll(group.missing(false)));
        List<HoleGroup> plates = HoleGroup.byGussetPlate(groups);
        List<Term> member = bearing.member(plates, missing, bolted);
        List<Term> gusset = bearing.gusset(plates);
        if (gusset != null && gusset.isEmpty()) {
            missing.add(GussetPlate.END_FIELD);
        }
        bearing.group(shear.oneBolt(), member, gusset, missing);
    }

    /** Checks bearing in the member. Returns its resistance at each bolt, or none if an end distance is unknown. */
    private List<Term> member(List<HoleGroup> groups, List<String> missing, Bolted bolted) {
        sheet.heading(CheckId.BEARING);
        if (!missing.isEmpty()) {
            sheet.notChecked(CheckId.BEARING, CLAUSE, missing);
            return List.of();
        }
        if (bolted.hole().kind() == HoleSpec.Kind.LONG_SLOT_ACROSS) {
            sheet.note("note.long-slot-bearing");
        } else if (!bolted.options().holeDeformationLimited()) {
            sheet.note("note.hole-deformation");
        } else {
            sheet.assumed("assumed.hole-deformation");
        }
        List<Term> bolts = new ArrayList<>();
        for (HoleGroup group : groups) {
            addBolts(
                    bolts,
                    group,
                    END,
                    joint.profile().all(group.element().t()),
                    joint.member().fu());
        }
        joint.verify(CheckId.BEARING, N_BEARING, total(bolts), state, CLAUSE);
        return bolts;
    }

    /** Does the same for the gusset, whose end bolts are the member's innermost. Returns null if there is none. */
    private @Nullable List<Term> gusset(List<HoleGroup> groups) {
        GussetPlate gusset = joint.gusset();
        if (gusset == null) {
            return null;
        }
        sheet.heading(CheckId.GUSSET_BEARING);
        Double end = gusset.end();
        if (end == null) {
            sheet.notChecked(CheckId.GUSSET_BEARING, CLAUSE, List.of(GussetPlate.END_FIELD));
            return List.of();
        }
        List<Term> bolts = new ArrayList<>();
        for (HoleGroup group : groups) {
            addBolts(bolts, group.reversed(group.element(), end, 0), GUSSET_END, gusset.t(), gusset.fu());
        }
        joint.verify(CheckId.GUSSET_BEARING, N_GUSSET_BEARING, total(bolts), state, CLAUSE);
        return bolts;
    }

    /** Each bolt is worth the least of its shear and its bearing on either part. */
    private void group(Variable shear, List<Term> member, @Nullable List<Term> gusset, List<String> missing) {
        sheet.heading(CheckId.BOLT_GROUP);
        if (!missing.isEmpty()) {
            sheet.notChecked(CheckId.BOLT_GROUP, GROUP_CLAUSE, missing);
            return;
        }
        List<Term> bolts = new ArrayList<>();
        for (int i = 0; i < member.size(); i++) {
            bolts.add(gusset == null ? min(shear, member.get(i)) : min(shear, member.get(i), gusset.get(i)));
        }
        joint.verify(CheckId.BOLT_GROUP, N_GROUP, total(bolts), state, GROUP_CLAUSE);
    }

    /** Adds a resistance for each bolt, in the document's order. Holes with the same ligament share their lines. */
    private void addBolts(List<Term> bolts, HoleGroup group, Symbol endSymbol, Term thickness, Variable fu) {
        Map<Ligament, Variable> resistances = new HashMap<>();
        for (Hole hole : group.holes()) {
            Variable resistance = resistances.computeIfAbsent(ligament(hole, group), ligament -> {
                written++;
                Variable clear = sheet.step(
                        CLEAR.numbered(written),
                        ligament.toEnd
                                ? endSymbol
                                        .of(ligament.distance)
                                        .minus(holes.along().over(2))
                                : betweenHoles(ligament.distance));
                Term width = min(
                        number(tearOutFactor).times(clear),
                        number(2 * tearOutFactor).times(holes.db()));
                return sheet.step(
                        HOLE_BEARING.numbered(written),
                        width.times(thickness).times(fu).over(state.gamma()),
                        CLAUSE);
            });
            bolts.addAll(Collections.nCopies(group.element().copies(), resistance));
        }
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
