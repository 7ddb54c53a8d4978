package tirante.engine.member.document;

import static tirante.engine.member.schema.MemberSchema.*;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import tirante.engine.member.Section;
import tirante.engine.member.Shape;
import tirante.engine.member.Shapes;
import tirante.engine.member.material.Steel;
import tirante.engine.member.schema.MemberSchema;
import tirante.engine.member.schema.SteelFields;
import tools.jackson.databind.JsonNode;

/** Reads and writes the section and the steels of a member document. */
final class SectionCodec {
    /** An equal angle leaves this dimension out, and takes that of its connected leg. */
    private static final String OTHER_LEG = "b2";

    private SectionCodec() {}

    static @Nullable Section read(FieldReader in) {
        Section.Source source = readSource(in);
        Section.Overrides overrides = new Section.Overrides(
                in.number(AREA),
                in.number(CENTROID),
                in.number(RX),
                in.number(RY),
                in.number(RMIN),
                in.number(TORSION_CONSTANT),
                in.number(WARPING_CONSTANT),
                in.number(CLEAR_WEB),
                in.flag(ROLLED));
        Integer count = in.integer(COUNT);
        Double gap = in.number(GAP);
        boolean toeToToe = in.flag(TOE_TO_TOE);
        return source == null ? null : new Section(source, overrides, count, gap, toeToToe);
    }

    static void write(FieldWriter out, Section section) {
        if (section.source() instanceof Section.Catalogued catalogued) {
            out.put(CATALOG, catalogued.name()).put(ROTATED, catalogued.rotated());
        } else {
            Shape shape = (Shape) section.source();
            out.put(SHAPE, shape.kind());
            shape.dimensions().forEach((name, size) -> out.put(MemberSchema.sectionDimension(name), size));
        }
        Section.Overrides own = section.overrides();
        out.put(AREA, own.area())
                .put(CENTROID, own.centroid())
                .put(RX, own.rx())
                .put(RY, own.ry())
                .put(RMIN, own.rmin())
                .put(TORSION_CONSTANT, own.j())
                .put(WARPING_CONSTANT, own.cw())
                .put(CLEAR_WEB, own.web())
                .put(ROLLED, own.rolled())
                .put(COUNT, section.count())
                .put(GAP, section.gap())
                .put(TOE_TO_TOE, section.toeToToe());
    }

    static @Nullable Steel readSteel(FieldReader owner, SteelFields fields) {
        JsonNode value = owner.raw(fields.steel().name());
        if (value != null && value.isObject()) {
            return owner.object(fields.steel().name(), in -> readStrengths(in, fields));
        }
        String name = owner.text(fields.steel());
        return name == null ? null : new Steel.Named(name);
    }

    static void writeSteel(FieldWriter owner, SteelFields fields, @Nullable Steel steel) {
        String name = fields.steel().name();
        if (steel instanceof Steel.Named named) {
            owner.node().put(name, named.name());
        } else {
            owner.object(
                    name,
                    (Steel.Own) steel,
                    (out, own) -> out.put(fields.fy(), own.fy()).put(fields.fu(), own.fu()));
        }
    }

    private static @Nullable Steel readStrengths(FieldReader in, SteelFields fields) {
        Double fy = in.number(fields.fy());
        Double fu = in.number(fields.fu());
        if (fy == null || fu == null) {
            return null;
        }
        if (fu <= fy) {
            in.error(fields.fu(), "error.fu-above-fy", fy);
        }
        return new Steel.Own(fy, fu);
    }

    private static Section.@Nullable Source readSource(FieldReader in) {
        if (in.has(CATALOG) == in.has(SHAPE)) {
            in.error(CATALOG, "error.catalog-or-shape");
            in.skipRest();
            return null;
        }
        if (in.has(CATALOG)) {
            String name = in.text(CATALOG);
            boolean rotated = in.flag(ROTATED);
            return name == null ? null : new Section.Catalogued(name, rotated);
        }
        Shape.Kind kind = in.choice(SHAPE);
        if (kind == null) {
            in.skipRest();
            return null;
        }
        return readShape(in, kind);
    }

    private static @Nullable Shape readShape(FieldReader in, Shape.Kind kind) {
        List<String> required = new ArrayList<>(Shapes.dimensionNames(kind));
        Map<String, @Nullable Double> sizes = new HashMap<>();
        if (required.remove(OTHER_LEG)) {
            sizes.put(OTHER_LEG, in.number(MemberSchema.sectionDimension(OTHER_LEG)));
        }
        required.forEach(in::require);
        required.forEach(name -> sizes.put(name, in.number(MemberSchema.sectionDimension(name))));
        sizes.replace(OTHER_LEG, null, sizes.get("b"));
        if (sizes.containsValue(null)) {
            return null;
        }
        Function<String, Double> size = name -> Objects.requireNonNull(sizes.get(name));
        Map<String, Double> limits = Shapes.thicknessLimits(kind, size);
        for (String name : required) {
            Double limit = limits.get(name);
            if (limit != null && size.apply(name) >= limit) {
                in.error(name, "error.too-thick", limit);
            }
        }
        return Shapes.of(kind, size);
    }
}
