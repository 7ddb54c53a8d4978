package tirante.engine.nbr8800.welds;

import static tirante.engine.nbr8800.context.Symbols.*;
import static tirante.engine.section.SectionSymbols.B;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import tirante.engine.formula.Term;
import tirante.engine.formula.Term.Variable;
import tirante.engine.formula.Tolerance;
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

/** 6.2: the size and length of the fillets. */
final class WeldDetailing {
    private WeldDetailing() {}

    static void check(JointContext joint, Fillets fillets) {
        size(joint, fillets);
        length(joint, fillets);
    }

    private static void size(JointContext joint, Fillets fillets) {
        SheetWriter sheet = joint.sheet();
        sheet.heading(CheckId.WELD_SIZE);
        Variable leg = fillets.leg();
        if (leg == null) {
            sheet.notChecked(CheckId.WELD_SIZE, Fillets.CLAUSE, List.of(Fillets.LEG_FIELD));
            return;
        }
        WeldSizes sizes = joint.edition().welds();
        GussetPlate gusset = joint.gusset();
        Set<Comparison> limits = new LinkedHashSet<>();
        for (Element element : fillets.elements()) {
            double thinner = gusset == null
                    ? element.thickness()
                    : Math.min(element.thickness(), gusset.t().value());
            Variable least = LEAST_LEG.of(sizes.leastLeg(thinner));
            List<Variable> edges = edges(joint, element);
            if (edges.isEmpty()) {
                sheet.choice("choice.tube-leg");
                limits.add(Comparison.atLeast(leg, least));
                continue;
            }
            Term greatest = Collections.min(
                    edges.stream().map(sizes::greatestLeg).toList(), Comparator.comparingDouble(Term::value));
            boolean betweenCrossedLimits =
                    Tolerance.atLeast(leg.value(), greatest.value()) && Tolerance.atMost(leg.value(), least.value());
            limits.add(Comparison.atLeast(leg, least).toleratedIf(betweenCrossedLimits));
            limits.add(Comparison.atMost(leg, greatest).toleratedIf(betweenCrossedLimits));
        }
        limits.forEach(sheet::compare);
        if (limits.stream().anyMatch(limit -> limit.status() == Status.WARNING)) {
            sheet.choice("choice.crossed-limits");
        }
        sheet.check(Check.of(CheckId.WELD_SIZE, Fillets.CLAUSE, List.copyOf(limits), List.of()));
    }

    /** Returns the thickness of each edge that the fillets run along. A tube's lie in a corner, and have none. */
    private static List<Variable> edges(JointContext joint, Element element) {
        List<Variable> edges = new ArrayList<>();
        if (element.kind() != Element.Kind.WALL) {
            edges.add(element.t());
        }
        GussetPlate gusset = joint.gusset();
        boolean betweenFlanges = joint.profile().geometry().hasCentralWeb() && element.kind() == Element.Kind.WEB;
        if (gusset != null
                && (betweenFlanges || (gusset.width() != null && gusset.width().value() < element.width()))) {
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
        if (joint.profile().shape() instanceof Shape.Plate plate && fillets.transverse() == null) {
            limits.add(sheet.compare(Comparison.atLeast(shortest, B.of(plate.b()))));
        }
        sheet.check(Check.of(
                CheckId.WELD_LENGTH,
                Fillets.CLAUSE,
                limits,
                fillets.leg() == null ? List.of(Fillets.LEG_FIELD) : List.of()));
    }
}
