package tirante.engine.member;

import java.util.List;
import java.util.Map;
import java.util.function.Function;
import tirante.engine.member.connection.ConnectedElements;
import tirante.engine.member.connection.Connection;

/** Builds a shape from its dimensions by name, which is how documents, forms and spreadsheets give them. */
public final class Shapes {
    /** The corner radius of 2t must fit twice in each side. */
    private static final int RECT_TUBE_WALLS_PER_SIDE = 4;

    private Shapes() {}

    public static Shape of(Shape.Kind kind, Function<String, Double> size) {
        return switch (kind) {
            case PLATE -> new Shape.Plate(size.apply("b"), size.apply("t"));
            case ANGLE -> new Shape.Angle(size.apply("b"), size.apply("b2"), size.apply("t"));
            case CHANNEL, I, TEE ->
                new Shape.Flanged(kind, size.apply("d"), size.apply("bf"), size.apply("tw"), size.apply("tf"));
            case ROUND_TUBE -> new Shape.RoundTube(size.apply("d"), size.apply("t"));
            case RECT_TUBE -> new Shape.RectTube(size.apply("h"), size.apply("b"), size.apply("t"));
            case ROUND_BAR -> new Shape.RoundBar(size.apply("d"));
        };
    }

    /** Returns the names in the order of a designation. */
    public static List<String> dimensionNames(Shape.Kind kind) {
        return List.copyOf(of(kind, name -> 1.0).dimensions().keySet());
    }

    /** Returns, by the name of each thickness, the value at which the shape would lose its outline. */
    public static Map<String, Double> thicknessLimits(Shape.Kind kind, Function<String, Double> size) {
        return switch (kind) {
            case PLATE, ROUND_BAR -> Map.of();
            case ANGLE -> Map.of("t", Math.min(size.apply("b"), size.apply("b2")));
            case CHANNEL, I -> Map.of("tw", size.apply("bf"), "tf", size.apply("d") / 2);
            case TEE -> Map.of("tw", size.apply("bf"), "tf", size.apply("d"));
            case ROUND_TUBE -> Map.of("t", size.apply("d") / 2);
            case RECT_TUBE -> Map.of("t", Math.min(size.apply("h"), size.apply("b")) / RECT_TUBE_WALLS_PER_SIDE);
        };
    }

    public static boolean isFlanged(Shape.Kind kind) {
        return kind.connectedElements(Connection.Type.WELDED).contains(ConnectedElements.FLANGES);
    }

    /** Whether the shape is open, and so can buckle by twisting. */
    public static boolean twists(Shape.Kind kind) {
        return kind == Shape.Kind.ANGLE || isFlanged(kind);
    }
}
