package tirante.engine.catalog;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;
import tirante.engine.member.Section;
import tirante.engine.member.Shape;
import tirante.engine.section.Geometry;
import tirante.engine.section.SectionOutline;
import tirante.engine.text.FieldError;

/** Refuses the user's own properties where no section of those dimensions could have them. */
final class OwnPropertyLimits {
    private OwnPropertyLimits() {}

    static List<FieldError> errors(Shape shape, Section.Overrides own) {
        List<FieldError> errors = new ArrayList<>();
        double extent = Collections.max(shape.dimensions().values());
        requireBelow(errors, "area", own.area(), extent * extent, "mm²");
        requireBelow(errors, "rx", own.rx(), extent, "mm");
        requireBelow(errors, "ry", own.ry(), extent, "mm");
        requireBelow(errors, "rmin", own.rmin(), extent, "mm");
        if (shape.kind().hasOffsetCentroid()) {
            Geometry geometry = Geometry.of(shape);
            SectionOutline outline = geometry.outline(0);
            requireBelow(
                    errors,
                    "centroid",
                    own.centroid(),
                    geometry.hasCentralWeb() ? outline.depth() : outline.breadth(),
                    "mm");
        } else if (own.centroid() != null) {
            errors.add(FieldError.of("section.centroid", "input.section.symmetric"));
        }
        return errors;
    }

    private static void requireBelow(
            List<FieldError> errors, String field, @Nullable Double value, double limit, String unit) {
        if (value != null && value > limit) {
            errors.add(FieldError.of("section." + field, "input.section.outside", limit, unit));
        }
    }
}
