package tirante.engine.truss.analysis;

import java.util.Arrays;
import java.util.Map;
import java.util.Objects;
import tirante.engine.text.FieldError;
import tirante.engine.text.Keyed;
import tirante.engine.text.Message;
import tirante.engine.truss.PlaneVector;

/**
 * A way in which a truss can move while its bars keep their lengths, or nearly so.
 *
 * @param node moves the most
 * @param motion has every node, and is scaled so that {@code node} moves by 1
 */
public record Mechanism(Cause cause, String node, Map<String, PlaneVector> motion) {
    /** What is lacking. */
    public enum Cause implements Keyed {
        /** The truss, or a separate part of it, slides or turns as a whole. */
        SUPPORTS,
        /** The angles between its bars change. */
        BARS
    }

    /** A motion counts as along an axis when its other component is under this share. */
    private static final double ASIDE = 0.2;

    static Mechanism of(Cause cause, NumberedTruss truss, double[] motion) {
        int node = 0;
        double most = 0;
        for (int i = 0; i < truss.nodeCount; i++) {
            double distance = Math.hypot(motion[2 * i], motion[2 * i + 1]);
            if (distance > most) {
                most = distance;
                node = i;
            }
        }
        double scale = most > 0 ? 1 / most : 0;
        return new Mechanism(
                cause,
                truss.names.get(node),
                truss.byNode(Arrays.stream(motion).map(value -> value * scale).toArray()));
    }

    public FieldError error() {
        PlaneVector way = Objects.requireNonNull(motion.get(node));
        String direction = Math.abs(way.y()) < ASIDE ? "x" : Math.abs(way.x()) < ASIDE ? "y" : "xy";
        return FieldError.of(
                "nodes." + node, "truss.mechanism." + cause.key(), node, Message.of("truss.direction." + direction));
    }
}
