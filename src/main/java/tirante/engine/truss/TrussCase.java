package tirante.engine.truss;

import java.util.Map;
import org.jspecify.annotations.Nullable;
import tirante.engine.member.load.Action;

/**
 * One load case, which becomes an action of every bar.
 *
 * @param group names a set of cases that never act together
 * @param loads are characteristic, in kN, by node
 */
public record TrussCase(
        String name,
        Action.Category category,
        @Nullable Double gamma,
        @Nullable String group,
        Map<String, PlaneVector> loads) {
    /** The name of the case that {@link Truss#selfWeight()} adds. */
    public static final String SELF_WEIGHT = "self-weight";

    /** Returns this case as an action with one of its effects, such as the force in a bar. */
    public Action action(double effect) {
        return new Action(name, category, new Action.Point(effect), gamma, group);
    }
}
