package tirante.engine.nbr8800.welds;

import static tirante.engine.nbr8800.context.Symbols.*;
import static tirante.engine.section.SectionSymbols.B;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import tirante.engine.formula.Quantity;
import tirante.engine.formula.Symbol;
import tirante.engine.formula.Term;
import tirante.engine.formula.Term.Variable;
import tirante.engine.formula.Tolerance;
import tirante.engine.joint.ConnectionFit;
import tirante.engine.member.Shape;
import tirante.engine.nbr8800.context.GussetPlate;
import tirante.engine.nbr8800.context.JointContext;
import tirante.engine.nbr8800.edition.DetailingLimits;
import tirante.engine.nbr8800.edition.WeldSizes;
import tirante.engine.section.Element;
import tirante.engine.sheet.Check;
import tirante.engine.sheet.CheckId;
import tirante.engine.sheet.Item.Comparison;
import tirante.engine.sheet.SheetWriter;
import tirante.engine.sheet.Status;

/** 6.2.6.2: the size and length of the fillets, and the room to lay them. */
final class WeldDetailing {
    /** A fillet much larger than a tube's wall can burn through it. */
    private static final double GREATEST_LEG_IN_WALLS = 1.5;

    private static final Symbol LAP = new Symbol("lap-width", "b_s", Quantity.DIMENSION);
    private static final Symbol SHELF = new Symbol("shelf", "e_w", Quantity.DIMENSION);

    private WeldDetailing() {}

    static void check(JointContext joint, Fillets fillets) {
        size(joint, fillets);
        length(joint, fillets);
        room(joint, fillets);
    }

    private static void size(JointContext joint, Fillets fillets) {
        SheetWriter sheet = joint.sheet();
        sheet.heading(CheckId.WELD_SIZE);
        Variable leg = fillets.leg();
        if (leg == null) {
            sheet.notChecked(CheckId.WELD_SIZE, Fillets.LIMITS_CLAUSE, List.of(Fillets.LEG_FIELD));
            return;
        }
        WeldSizes sizes = joint.edition().welds();
        GussetPlate gusset = joint.gusset();
        Set<Comparison> limits = new LinkedHashSet<>();
        Comparison burnsThrough = null;
        for (Element element : fillets.elements()) {
            double thinner = gusset == null
                    ? element.thickness()
                    : Math.min(element.thickness(), gusset.t().value());
            Variable least = LEAST_LEG.of(sizes.leastLeg(thinner));
            List<Variable> edges = edges(joint, element);
            if (edges.isEmpty()) {
                sheet.choice("choice.tube-leg");
                limits.add(Comparison.atLeast(leg, least));
            }
            if (element.kind() == Element.Kind.WALL) {
                Comparison wall = Comparison.atMost(
                        leg, Term.number(GREATEST_LEG_IN_WALLS).times(element.t()));
                burnsThrough = wall.holds() ? null : wall.toleratedIf(true);
            }
            if (edges.isEmpty()) {
                continue;
            }
            Variable thinnest = Collections.min(
                    edges,
                    Comparator.comparingDouble(edge -> sizes.greatestLeg(edge).value()));
            Term greatest = sizes.greatestLeg(thinnest);
            double byClause = sizes.greatestLegByClause(thinnest).value();
            if (!Tolerance.atMost(leg.value(), byClause) && Tolerance.atMost(leg.value(), greatest.value())) {
                sheet.choice("choice.quarter-inch");
            }
            boolean betweenCrossedLimits =
                    Tolerance.atLeast(leg.value(), byClause) && Tolerance.atMost(leg.value(), least.value());
            limits.add(Comparison.atLeast(leg, least).toleratedIf(betweenCrossedLimits));
            limits.add(Comparison.atMost(leg, greatest).toleratedIf(betweenCrossedLimits));
        }
        limits.forEach(sheet::compare);
        if (limits.stream().anyMatch(limit -> limit.status() == Status.WARNING)) {
            sheet.choice("choice.crossed-limits");
        }
        if (burnsThrough != null) {
            limits.add(sheet.compare(burnsThrough));
            sheet.choice("choice.leg-over-wall");
        }
        sheet.check(Check.of(CheckId.WELD_SIZE, Fillets.LIMITS_CLAUSE, List.copyOf(limits), List.of()));
    }

    /** Returns the thickness of each edge that the fillets run along. A tube's lie in a corner, and have none. */
    private static List<Variable> edges(JointContext joint, Element element) {
        List<Variable> edges = new ArrayList<>();
        if (element.kind() != Element.Kind.WALL) {
            edges.add(element.t());
        }
        GussetPlate gusset = joint.gusset();
        if (gusset != null
                && (joint.profile().geometry().liesBetweenFlanges(element)
                        || (gusset.width() != null && gusset.width().value() < element.width()))) {
            edges.add(gusset.t());
            joint.sheet().choice("choice.gusset-edge");
        }
        return edges;
    }

    private static void length(JointContext joint, Fillets fillets) {
        SheetWriter sheet = joint.sheet();
        sheet.heading(CheckId.WELD_LENGTH);
        Variable shortest = Collections.min(fillets.lengths(), Comparator.comparingDouble(Variable::value));
        List<Comparison> limits = new ArrayList<>();
        limits.add(sheet.compare(Comparison.atLeast(shortest, DetailingLimits.leastFilletLength(fillets.leg()))));
        if (joint.profile().shape() instanceof Shape.Plate plate
                && !fillets.longitudinal().isEmpty()
                && !ConnectionFit.spans(
                        fillets.transverse() == null
                                ? null
                                : fillets.transverse().value(),
                        plate.b())) {
            Variable along = Collections.min(fillets.longitudinal(), Comparator.comparingDouble(Variable::value));
            limits.add(sheet.compare(Comparison.atLeast(along, B.of(plate.b()))));
        }
        sheet.check(Check.of(
                CheckId.WELD_LENGTH,
                Fillets.LIMITS_CLAUSE,
                limits,
                fillets.leg() == null ? List.of(Fillets.LEG_FIELD) : List.of()));
    }

    /** A fillet stands on the wider part, which must reach one leg beyond the narrower on each side. */
    private static void room(JointContext joint, Fillets fillets) {
        GussetPlate gusset = joint.gusset();
        Variable width = gusset == null ? null : gusset.width();
        if (width == null || fillets.longitudinal().isEmpty()) {
            return;
        }
        List<Term> shelves = new ArrayList<>();
        for (Element element : fillets.elements()) {
            // Beside a tee's stem the gusset can be moved over until both fillets have room.
            if (element.kind() != Element.Kind.STEM) {
                boolean betweenFlanges = joint.profile().geometry().liesBetweenFlanges(element);
                Term lap = LAP.of(joint.profile().geometry().lapWidth(element));
                Term excess = betweenFlanges || lap.value() > width.value() ? lap.minus(width) : width.minus(lap);
                shelves.add(excess.over(2));
            }
        }
        if (shelves.isEmpty()) {
            return;
        }
        SheetWriter sheet = joint.sheet();
        sheet.heading(CheckId.WELD_ROOM);
        Variable shelf = sheet.step(SHELF, Collections.min(shelves, Comparator.comparingDouble(Term::value)));
        sheet.choice("choice.shelf");
        if (fillets.leg() == null) {
            sheet.notChecked(CheckId.WELD_ROOM, "", List.of(Fillets.LEG_FIELD));
        } else {
            sheet.checkLimits(CheckId.WELD_ROOM, "", Comparison.atLeast(shelf, fillets.leg()));
        }
    }
}
