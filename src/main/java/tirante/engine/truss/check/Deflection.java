package tirante.engine.truss.check;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import tirante.engine.formula.Tolerance;
import tirante.engine.member.load.Action;
import tirante.engine.nbr8800.ActionEnvelope;
import tirante.engine.sheet.Status;
import tirante.engine.truss.Truss;
import tirante.engine.truss.analysis.TrussAnalysis;

/**
 * The vertical displacement in service of the node that comes nearest to its limit, in mm.
 *
 * @param displacement is that of the worst rare combination, with up positive
 * @param leader names the variable case that leads that combination, and is null when none does
 * @param span is the one that the node lies in
 */
public record Deflection(
        String node, double displacement, @Nullable String leader, double span, double limit) {
    /** Checks every node, both down and up, or returns null when the truss has no load. */
    public static @Nullable Deflection of(TrussAnalysis analysis) {
        if (!analysis.isLoaded()) {
            return null;
        }
        Truss truss = analysis.truss();
        DeflectionSpans spans = new DeflectionSpans(truss);
        Deflection worst = null;
        for (String node : truss.nodes().keySet()) {
            List<Action> effects = new ArrayList<>();
            analysis.cases()
                    .forEach(result -> effects.add(
                            result.loadCase().action(result.displacement(node).y())));
            ActionEnvelope envelope = ActionEnvelope.service(truss.rules(), effects);
            ActionEnvelope.Extreme extreme =
                    envelope.greatest().value() > -envelope.least().value() ? envelope.greatest() : envelope.least();
            double span = spans.at(truss.position(node).x());
            Deflection here = new Deflection(
                    node,
                    extreme.value(),
                    extreme.leader(),
                    span,
                    span / truss.options().deflectionLimit());
            if (worst == null || here.utilisation() > worst.utilisation()) {
                worst = here;
            }
        }
        return worst;
    }

    /** Returns the magnitude of the displacement. */
    public double value() {
        return Math.abs(displacement);
    }

    public double utilisation() {
        return value() / limit;
    }

    public Status status() {
        return Status.passIf(Tolerance.atMost(value(), limit));
    }
}
