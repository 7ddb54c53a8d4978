package tirante.engine.nbr8800.bolts;

import static tirante.engine.formula.Term.number;
import static tirante.engine.nbr8800.context.Symbols.*;

import java.util.ArrayList;
import java.util.List;
import tirante.engine.formula.Term;
import tirante.engine.formula.Term.Variable;
import tirante.engine.formula.Tolerance;
import tirante.engine.joint.HoleGroup;
import tirante.engine.joint.HoleLine;
import tirante.engine.member.connection.Bolted;
import tirante.engine.member.connection.Hole;
import tirante.engine.nbr8800.context.GussetPlate;
import tirante.engine.nbr8800.context.JointContext;
import tirante.engine.nbr8800.edition.DetailingLimits;
import tirante.engine.nbr8800.tension.BoltHoles;
import tirante.engine.section.Element;
import tirante.engine.sheet.Check;
import tirante.engine.sheet.CheckId;
import tirante.engine.sheet.Item.Comparison;
import tirante.engine.sheet.SheetWriter;
import tirante.engine.sheet.Status;

/** 6.3: the size of the holes, their spacing, and their distance from the edges. */
final class HoleDetailing {
    /** Shops round holes up by this many mm, as from db + 1.5 to db + 2. */
    private static final double HOLE_ROUNDING = 0.5;

    private final JointContext joint;
    private final SheetWriter sheet;
    private final Bolted bolted;
    private final List<HoleGroup> groups;
    private final BoltHoles holes;

    private HoleDetailing(JointContext joint, Bolted bolted, List<HoleGroup> groups, BoltHoles holes) {
        this.joint = joint;
        this.sheet = joint.sheet();
        this.bolted = bolted;
        this.groups = groups;
        this.holes = holes;
    }

    static void check(JointContext joint, Bolted bolted, List<HoleGroup> groups, BoltHoles holes) {
        HoleDetailing detailing = new HoleDetailing(joint, bolted, groups, holes);
        detailing.ownHoleSize();
        detailing.spacing();
        detailing.edges();
    }

    /** A hole larger than its kind allows would escape the rules for oversize holes. */
    private void ownHoleSize() {
        Double own = bolted.hole().diameter();
        if (own == null) {
            return;
        }
        sheet.heading(CheckId.HOLE_SIZE);
        Variable tabled = TABLED_HOLE.of(joint.edition()
                .holes()
                .width(bolted.bolt().size(), bolted.hole().kind()));
        Comparison size = sheet.compare(Comparison.atMost(HOLE.of(own), tabled)
                .toleratedIf(Tolerance.atMost(own, tabled.value() + HOLE_ROUNDING)));
        if (size.status() == Status.WARNING) {
            sheet.choice("choice.hole-rounding");
        }
        sheet.check(Check.of(CheckId.HOLE_SIZE, BoltShear.CLAUSE, List.of(size), List.of()));
    }

    private void spacing() {
        List<Comparison> limits = new ArrayList<>();
        for (HoleGroup group : groups) {
            if (group.holes().size() > 1) {
                addSpacing(limits, group);
            }
        }
        if (!limits.isEmpty()) {
            sheet.heading(CheckId.SPACING);
            sheet.checkLimits(CheckId.SPACING, BoltShear.CLAUSE, limits.toArray(Comparison[]::new));
        }
    }

    private void addSpacing(List<Comparison> limits, HoleGroup group) {
        double centresSquared = Double.MAX_VALUE;
        double clear = Double.MAX_VALUE;
        List<Hole> all = group.holes();
        for (int i = 0; i < all.size(); i++) {
            for (int j = 0; j < i; j++) {
                double dx = all.get(i).x() - all.get(j).x();
                double dy = all.get(i).y() - all.get(j).y();
                centresSquared = Math.min(centresSquared, dx * dx + dy * dy);
                clear = Math.min(clear, group.size().clearBetween(all.get(i), all.get(j)));
            }
        }
        limits.add(Comparison.atLeast(CENTRES.of(Math.sqrt(centresSquared)), DetailingLimits.leastCentres(holes.db())));
        limits.add(Comparison.atLeast(BETWEEN_HOLES.of(clear), DetailingLimits.leastClear(holes.db())));
        double pitch = 0;
        for (HoleLine line : group.lines()) {
            for (double each : line.pitches()) {
                pitch = Math.max(pitch, each);
            }
        }
        // Holes a little out of line are still one behind the other.
        for (Hole hole : all) {
            double inFront = group.xInFront(hole);
            pitch = inFront > 0 ? Math.max(pitch, hole.x() - inFront) : pitch;
        }
        if (pitch > 0) {
            Variable t = group.element().t();
            GussetPlate gusset = joint.gusset();
            Variable thinner = gusset != null && gusset.t().value() < t.value() ? gusset.t() : t;
            limits.add(Comparison.atMost(
                    GREATEST_PITCH.of(pitch),
                    DetailingLimits.greatestPitch(thinner, bolted.options().bareWeathering())));
        }
    }

    private void edges() {
        sheet.heading(CheckId.EDGE_DISTANCE);
        List<Comparison> limits = new ArrayList<>();
        List<String> missing = new ArrayList<>();
        for (HoleGroup group : groups) {
            Element element = group.element();
            Variable t = element.t();
            missing.addAll(group.missing(element.kind() != Element.Kind.WEB));
            if (group.endKnown()) {
                addEdge(limits, END.of(group.leastX()), true, t, CheckId.BEARING);
            }
            if (group.edgeKnown() && element.kind().freeAtZero()) {
                addEdge(limits, EDGE.of(group.leastY()), false, t, CheckId.BEARING);
            }
            double farEdge = element.width() - group.greatestY();
            boolean symmetric = element.kind().freeAtZero() && Tolerance.same(farEdge, group.leastY());
            if (group.edgeKnown() && element.kind().freeAtWidth() && !symmetric) {
                addEdge(limits, EDGE.of(farEdge), false, t, CheckId.BEARING);
            }
        }
        if (joint.gusset() != null) {
            addGussetEdges(limits, missing, joint.gusset());
        }
        limits.forEach(sheet::compare);
        if (limits.stream().anyMatch(limit -> !limit.upper() && !limit.holds())) {
            sheet.choice("choice.short-edge");
        }
        sheet.check(Check.of(CheckId.EDGE_DISTANCE, BoltShear.CLAUSE, limits, missing));
    }

    private void addGussetEdges(List<Comparison> limits, List<String> missing, GussetPlate gusset) {
        if (gusset.end() == null) {
            missing.add(GussetPlate.END_FIELD);
        } else {
            addEdge(limits, GUSSET_END.of(gusset.end()), true, gusset.t(), CheckId.GUSSET_BEARING);
        }
        Variable width = gusset.width();
        if (width != null) {
            // No greatest distance: a gusset is meant to reach beyond the part that it holds.
            for (HoleGroup plate : HoleGroup.byGussetPlate(groups)) {
                double edge = (width.value() - plate.outerGauge()) / 2;
                limits.add(leastEdge(GUSSET_EDGE.of(edge), false, CheckId.GUSSET_BEARING));
            }
        }
    }

    private void addEdge(List<Comparison> limits, Variable distance, boolean toEnd, Variable t, CheckId bearing) {
        limits.add(leastEdge(distance, toEnd, bearing));
        limits.add(Comparison.atMost(distance, DetailingLimits.greatestEdge(t)));
    }

    /** A distance under the table's only warns, if it is at least db plus the allowance and bearing does not fail. */
    private Comparison leastEdge(Variable distance, boolean toEnd, CheckId bearing) {
        Bolted.EdgeFinish finish =
                toEnd ? bolted.options().endFinish() : bolted.options().sideFinish();
        Term least = TABLED_EDGE.of(joint.edition().edges().least(bolted.bolt().size(), finish));
        double allowance = DetailingLimits.edgeAllowance(bolted.hole().kind(), toEnd);
        boolean bearingFails =
                sheet.checksSoFar().stream().anyMatch(check -> check.id() == bearing && check.status() == Status.FAIL);
        return Comparison.atLeast(
                        distance,
                        allowance == 0 ? least : least.plus(number(allowance).times(holes.db())))
                .toleratedIf(!bearingFails
                        && Tolerance.atLeast(
                                distance.value(), (1 + allowance) * holes.db().value()));
    }
}
