package tirante.engine.design.joint;

import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Where lines of bolts stand across an element.
 *
 * @param gauge null for one line
 * @param edge y of the first line
 */
record BoltLines(int lines, @Nullable Double gauge, double edge) {
    double y(int line) {
        return edge + line * Objects.requireNonNullElse(gauge, 0.0);
    }
}
