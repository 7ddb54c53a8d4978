package tirante.engine.nbr8800.bolts;

import static tirante.engine.formula.Term.number;
import static tirante.engine.nbr8800.context.Symbols.*;

import java.util.ArrayList;
import java.util.List;
import tirante.engine.formula.Term;
import tirante.engine.formula.Term.Variable;
import tirante.engine.formula.Tolerance;
import tirante.engine.joint.GussetLap;
import tirante.engine.joint.HoleGroup;
import tirante.engine.joint.HoleLine;
import tirante.engine.member.connection.Bolted;
import tirante.engine.member.connection.Hole;
import tirante.engine.member.connection.HoleSpec;
import tirante.engine.nbr8800.context.GussetPlate;
import tirante.engine.nbr8800.context.JointContext;
import tirante.engine.nbr8800.edition.DetailingLimits;
import tirante.engine.nbr8800.edition.EdgeTable;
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

    /** With less clearance than this many mm, a bolt goes in only if the parts are reamed together. */
    private static final double LEAST_CLEARANCE = 1;

    private static final String SPACING_CLAUSE = "6.3.9, 6.3.10";
    private static final String EDGE_CLAUSE = "6.3.11, 6.3.12";

    private final JointContext joint;
    private final SheetWriter sheet;
    private final Bolted bolted;
    private final List<HoleGroup> groups;
    private final BoltHoles holes;

    HoleDetailing(JointContext joint, Bolted bolted, List<HoleGroup> groups, BoltHoles holes) {
        this.joint = joint;
        this.sheet = joint.sheet();
        this.bolted = bolted;
        this.groups = groups;
        this.holes = holes;
    }

    void check(List<GussetLap> laps) {
        ownHoleSize();
        spacing();
        edges(laps);
    }

    /** Returns the width at which the gusset's sides meet the table of edge distances, in mm. */
    double leastGussetWidth(List<GussetLap> laps) {
        double widest = 0;
        for (GussetLap lap : laps) {
            widest = Math.max(widest, lap.fasteners().width());
        }
        return widest + 2 * tabledEdge(false).value();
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
        Comparison fit = Comparison.atLeast(HOLE.of(own), holes.db().plus(Term.millimetres(LEAST_CLEARANCE)));
        List<Comparison> limits = fit.holds() ? List.of(size) : List.of(size, sheet.compare(fit.toleratedIf(true)));
        sheet.check(Check.of(CheckId.HOLE_SIZE, BoltHoles.CLAUSE, limits, List.of()));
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
            if (!bolted.options().bareWeathering()) {
                sheet.assumed("assumed.protected-steel");
            }
            sheet.checkLimits(CheckId.SPACING, SPACING_CLAUSE, limits.toArray(Comparison[]::new));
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

    private void edges(List<GussetLap> laps) {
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
            addGussetEdges(limits, missing, joint.gusset(), laps);
        }
        limits.forEach(sheet::compare);
        if (limits.stream().anyMatch(limit -> !limit.upper() && !limit.holds())) {
            sheet.choice("choice.short-edge");
        }
        if (!limits.isEmpty()) {
            explainEdges();
        }
        sheet.check(Check.of(CheckId.EDGE_DISTANCE, EDGE_CLAUSE, limits, missing));
    }

    private void explainEdges() {
        Bolted.Options options = bolted.options();
        if (joint.edition().edges() == EdgeTable.OF_2008
                && options.endFinish() == Bolted.Options.DEFAULT.endFinish()
                && options.sideFinish() == Bolted.Options.DEFAULT.sideFinish()) {
            sheet.assumed("assumed.edge-finish");
        }
        if (bolted.hole().kind() != HoleSpec.Kind.STANDARD) {
            sheet.unconfirmed("unconfirmed.edge-allowance");
        }
    }

    private void addGussetEdges(
            List<Comparison> limits, List<String> missing, GussetPlate gusset, List<GussetLap> laps) {
        if (gusset.end() == null) {
            missing.add(GussetPlate.END_FIELD);
        } else {
            addEdge(limits, GUSSET_END.of(gusset.end()), true, gusset.t(), CheckId.GUSSET_BEARING);
        }
        // No greatest distance: a gusset is meant to reach beyond the part that it holds.
        for (GussetLap lap : laps) {
            Element.Band plate = lap.plate(gusset.knownWidth());
            if (plate != null) {
                double edge = Math.min(
                        lap.fasteners().from() - plate.from(),
                        plate.to() - lap.fasteners().to());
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
        double allowance = DetailingLimits.edgeAllowance(bolted.hole().kind(), toEnd);
        boolean bearingFails = sheet.statusOf(bearing) == Status.FAIL;
        return Comparison.atLeast(distance, tabledEdge(toEnd))
                .toleratedIf(!bearingFails
                        && Tolerance.atLeast(
                                distance.value(), (1 + allowance) * holes.db().value()));
    }

    private Term tabledEdge(boolean toEnd) {
        Bolted.EdgeFinish finish =
                toEnd ? bolted.options().endFinish() : bolted.options().sideFinish();
        Term least = TABLED_EDGE.of(joint.edition().edges().least(bolted.bolt().size(), finish));
        double allowance = DetailingLimits.edgeAllowance(bolted.hole().kind(), toEnd);
        return allowance == 0 ? least : least.plus(number(allowance).times(holes.db()));
    }
}
