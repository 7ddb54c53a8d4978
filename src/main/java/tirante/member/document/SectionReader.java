package tirante.member.document;

import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import tirante.member.Limits;
import tirante.member.Section;
import tirante.member.Shape;
import tirante.member.Steel;
import tools.jackson.databind.JsonNode;

/** Reads the section and the steels of a member document. */
final class SectionReader {
    /** The corner radius of 2t must fit twice in each side. */
    private static final int RECT_TUBE_WALLS_PER_SIDE = 4;

    private SectionReader() {}

    static @Nullable Section read(Fields fields) {
        Section.Source source = source(fields);
        Section.Overrides overrides = new Section.Overrides(
                fields.number("area", Limits.SMALLEST, Limits.DIMENSION * Limits.DIMENSION),
                fields.dimension("centroid"),
                fields.dimension("rx"),
                fields.dimension("ry"),
                fields.dimension("rmin"));
        Integer count = fields.integer("count", 1, 2);
        Double gap = fields.number("gap", 0, Limits.DIMENSION);
        return source == null ? null : new Section(source, overrides, count, gap);
    }

    /** The field {@code steel} of any object: a name, or fy and fu. */
    static @Nullable Steel steel(Fields owner) {
        JsonNode value = owner.raw("steel");
        if (value != null && value.isObject()) {
            return owner.object("steel", SectionReader::ownSteel);
        }
        String name = owner.text("steel", Limits.NAME_CHARACTERS);
        return name == null ? null : new Steel.Named(name);
    }

    private static @Nullable Steel ownSteel(Fields fields) {
        fields.require("fy", "fu");
        Double fy = fields.number("fy", 1, Limits.STRESS);
        Double fu = fields.number("fu", 1, Limits.STRESS);
        if (fy == null || fu == null) {
            return null;
        }
        if (fu <= fy) {
            fields.error("fu", "error.fu-above-fy", fy);
        }
        return new Steel.Own(fy, fu);
    }

    private static Section.@Nullable Source source(Fields fields) {
        if (fields.has("catalog") == fields.has("shape")) {
            fields.error("catalog", "error.catalog-or-shape");
            fields.skipRest();
            return null;
        }
        if (fields.has("catalog")) {
            String name = fields.text("catalog", Limits.NAME_CHARACTERS);
            boolean rotated = fields.flag("rotated", false);
            return name == null ? null : new Section.Catalogued(name, rotated);
        }
        Shape.Kind kind = fields.choice("shape", Shape.Kind.values());
        if (kind == null) {
            fields.skipRest();
            return null;
        }
        return switch (kind) {
            case PLATE -> shape(fields, size -> new Shape.Plate(size[0], size[1]), "b", "t");
            case ANGLE -> angle(fields);
            case CHANNEL, I, TEE -> shape(fields, size -> flanged(fields, kind, size), "d", "bf", "tw", "tf");
            case ROUND_TUBE -> shape(fields, size -> roundTube(fields, size), "d", "t");
            case RECT_TUBE -> shape(fields, size -> rectTube(fields, size), "h", "b", "t");
            case ROUND_BAR -> shape(fields, size -> new Shape.RoundBar(size[0]), "d");
        };
    }

    private static @Nullable Shape shape(Fields fields, Function<double[], Shape> build, String... names) {
        fields.require(names);
        double[] sizes = new double[names.length];
        boolean complete = true;
        for (int i = 0; i < names.length; i++) {
            Double size = fields.dimension(names[i]);
            complete &= size != null;
            sizes[i] = size == null ? 0 : size;
        }
        return complete ? build.apply(sizes) : null;
    }

    private static @Nullable Shape angle(Fields fields) {
        Double other = fields.dimension("b2");
        return shape(
                fields,
                size -> {
                    Shape.Angle angle = new Shape.Angle(size[0], other == null ? size[0] : other, size[1]);
                    requireBelow(fields, "t", angle.t(), Math.min(angle.b(), angle.b2()));
                    return angle;
                },
                "b",
                "t");
    }

    private static Shape flanged(Fields fields, Shape.Kind kind, double[] size) {
        Shape.Flanged shape = new Shape.Flanged(kind, size[0], size[1], size[2], size[3]);
        requireBelow(fields, "tw", shape.tw(), shape.bf());
        requireBelow(fields, "tf", shape.tf(), shape.d() / shape.flanges());
        return shape;
    }

    private static Shape roundTube(Fields fields, double[] size) {
        requireBelow(fields, "t", size[1], size[0] / 2);
        return new Shape.RoundTube(size[0], size[1]);
    }

    private static Shape rectTube(Fields fields, double[] size) {
        requireBelow(fields, "t", size[2], Math.min(size[0], size[1]) / RECT_TUBE_WALLS_PER_SIDE);
        return new Shape.RectTube(size[0], size[1], size[2]);
    }

    private static void requireBelow(Fields fields, String name, double thickness, double limit) {
        if (thickness >= limit) {
            fields.error(name, "error.too-thick", limit);
        }
    }
}
