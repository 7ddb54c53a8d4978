package tirante.engine.truss.sap;

import org.jspecify.annotations.Nullable;
import tirante.engine.formula.Tolerance;
import tirante.engine.member.Shape;
import tools.jackson.databind.node.JsonNodeFactory;
import tools.jackson.databind.node.ObjectNode;

/** Reads a section from its dimensions in a model: t3 is the depth, along local axis 2, and t2 is the width. */
final class SapShapes {
    private final SapRow row;
    private final SapUnits units;

    private SapShapes(SapRow row, SapUnits units) {
        this.row = row;
        this.units = units;
    }

    /** Returns the section of a member document, or null for a shape that Tirante does not have. */
    static @Nullable ObjectNode section(SapRow row, SapUnits units) {
        return new SapShapes(row, units).section();
    }

    /** Whether the shape has two thicknesses, or two flanges, that the section must make equal. */
    static boolean isUneven(SapRow row) {
        return switch (row.word("Shape", "")) {
            case "ANGLE", "DOUBLE ANGLE", "BOX/TUBE", "TUBE", "BOX" -> differ(row, "tf", "tw");
            case "I/WIDE FLANGE" -> differ(row, "t2", "t2b") || differ(row, "tf", "tfb");
            default -> false;
        };
    }

    private @Nullable ObjectNode section() {
        double depth = size("t3");
        double width = size("t2");
        double gap = size("dis");
        double half = round((width - gap) / 2);
        double wall = least("tf", "tw");
        return switch (row.word("Shape", "")) {
            case "ANGLE" ->
                shape(Shape.Kind.ANGLE).put("b", depth).put("b2", width).put("t", wall);
            case "DOUBLE ANGLE" ->
                pair(shape(Shape.Kind.ANGLE).put("b", depth).put("b2", half).put("t", wall));
            case "CHANNEL" -> flanged(Shape.Kind.CHANNEL, width);
            case "DOUBLE CHANNEL" -> pair(flanged(Shape.Kind.CHANNEL, half));
            case "I/WIDE FLANGE" -> flanged(Shape.Kind.I, least("t2", "t2b"));
            case "TEE" -> flanged(Shape.Kind.TEE, width);
            case "BOX/TUBE", "TUBE", "BOX" ->
                shape(Shape.Kind.RECT_TUBE).put("h", depth).put("b", width).put("t", wall);
            case "PIPE" -> shape(Shape.Kind.ROUND_TUBE).put("d", depth).put("t", size("tw"));
            case "CIRCLE" -> shape(Shape.Kind.ROUND_BAR).put("d", depth);
            case "RECTANGULAR" ->
                shape(Shape.Kind.PLATE).put("b", Math.max(depth, width)).put("t", Math.min(depth, width));
            default -> null;
        };
    }

    private ObjectNode flanged(Shape.Kind kind, double flange) {
        return shape(kind)
                .put("d", size("t3"))
                .put("bf", flange)
                .put("tw", size("tw"))
                .put("tf", least("tf", "tfb"));
    }

    private ObjectNode pair(ObjectNode component) {
        return component.put("count", 2).put("gap", size("dis"));
    }

    static ObjectNode shape(Shape.Kind kind) {
        return JsonNodeFactory.instance.objectNode().put("shape", kind.key());
    }

    private double least(String key, String other) {
        return size(key) > 0 && size(other) > 0 ? Math.min(size(key), size(other)) : Math.max(size(key), size(other));
    }

    private double size(String key) {
        return round(row.number(key, 0) * units.length());
    }

    private static boolean differ(SapRow row, String key, String other) {
        return row.has(key) && row.has(other) && !Tolerance.same(row.number(key), row.number(other));
    }

    /** Rounds a length in mm to a thousandth, which drops the noise of single precision and of units. */
    static double round(double length) {
        return Math.rint(length * 1e3) / 1e3;
    }
}
