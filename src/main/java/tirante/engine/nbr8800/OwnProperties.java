package tirante.engine.nbr8800;

import static tirante.engine.nbr8800.context.Symbols.*;
import static tirante.engine.section.SectionSymbols.CENTROID;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import tirante.engine.formula.Symbol;
import tirante.engine.formula.Term.Variable;
import tirante.engine.formula.Tolerance;
import tirante.engine.member.Section;
import tirante.engine.member.Shape;
import tirante.engine.section.Geometry;
import tirante.engine.section.SectionProperties;
import tirante.engine.sheet.SheetWriter;
import tirante.engine.sheet.Warning;
import tirante.engine.text.FieldError;
import tirante.engine.text.Message;

/**
 * The engineer's own properties, held against those that the dimensions give. Fillets and tapers move them a little.
 * A great difference is a wrong unit, or the value of a pair in place of one component's, and could pass a weak member.
 */
final class OwnProperties {
    private static final double DOUBTFUL_DIFFERENCE = 0.15;

    /** An area or a radius over the outline's is on the unsafe side, so it is doubted sooner. */
    private static final double DOUBTFUL_EXCESS = 0.10;

    /** An own property, with the least and greatest ratio to the computed one that can be believed. */
    private record Property(String field, Variable own, double computed, double least, double most) {
        double ratio() {
            return own.value() / computed;
        }
    }

    private final List<Property> properties = new ArrayList<>();

    private OwnProperties(Shape shape, Section.Overrides own) {
        if (!own.equals(Section.Overrides.NONE)) {
            SectionProperties computed = Geometry.of(shape).properties();
            add("area", AG1, own.area(), computed.area(), 0.2, 1.5);
            add("centroid", CENTROID, own.centroid(), computed.centroid(), 0.5, 2);
            add("rx", RX, own.rx(), computed.rx(), 0.2, 2);
            add("ry", RY, own.ry(), computed.ry(), 0.2, 2);
            add("rmin", RMIN, own.rmin(), computed.rmin(), 0.2, 2);
        }
    }

    static void validate(List<FieldError> errors, Shape shape, Section.Overrides own) {
        for (Property property : new OwnProperties(shape, own).properties) {
            if (property.ratio() < property.least || property.ratio() > property.most) {
                errors.add(FieldError.of(
                        "section." + property.field,
                        property.field.equals("area") ? "error.own-area" : "error.own-length",
                        Math.rint(property.computed * 10) / 10));
            }
        }
    }

    static void write(SheetWriter sheet, Shape shape, Section.Overrides own) {
        List<Property> properties = new OwnProperties(shape, own).properties;
        if (properties.isEmpty()) {
            return;
        }
        sheet.note(
                "note.own-properties",
                properties.stream()
                        .map(property -> Message.of(
                                "fact.named-value", property.own.symbol().label(), property.own))
                        .toList());
        for (Property property : properties) {
            double excess = property.field.equals("centroid") ? DOUBTFUL_DIFFERENCE : DOUBTFUL_EXCESS;
            if (!Tolerance.atMost(property.ratio(), 1 + excess) || property.ratio() < 1 - DOUBTFUL_DIFFERENCE) {
                Symbol symbol = property.own.symbol();
                sheet.warning(Warning.Cause.OWN_PROPERTY_DIFFERS, symbol.label(), symbol.of(property.computed));
            }
        }
    }

    private void add(String field, Symbol symbol, @Nullable Double own, double computed, double least, double most) {
        if (own != null) {
            properties.add(new Property(field, symbol.of(own), computed, least, most));
        }
    }
}
