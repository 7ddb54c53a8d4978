package tirante.engine.nbr8800;

import static tirante.engine.formula.Term.number;
import static tirante.engine.nbr8800.context.Symbols.*;
import static tirante.engine.section.SectionSymbols.CENTROID;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import tirante.engine.catalog.Catalog;
import tirante.engine.formula.Quantity;
import tirante.engine.formula.Symbol;
import tirante.engine.formula.Term;
import tirante.engine.formula.Term.Variable;
import tirante.engine.formula.Tolerance;
import tirante.engine.member.Section;
import tirante.engine.member.Shape;
import tirante.engine.member.Shapes;
import tirante.engine.nbr8800.compression.StrutSymbols;
import tirante.engine.section.Geometry;
import tirante.engine.section.Profile;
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
    /** The ratios of an own property to the computed one between which it is neither refused nor doubted. */
    private record Range(double least, double most) {
        boolean holds(double ratio) {
            return Tolerance.atLeast(ratio, least) && Tolerance.atMost(ratio, most);
        }
    }

    private static final Symbol CLEAR_WEB = new Symbol("clear-web", "h", Quantity.DIMENSION);

    private static final Range ANY = new Range(0, Double.MAX_VALUE);
    private static final Range RADIUS = new Range(0.2, 2);

    /** An area or a radius over the outline's is on the unsafe side, so it is doubted sooner than one under it. */
    private static final Range NEAR = new Range(0.85, 1.10);

    private record Property(String field, Variable own, double computed, Range possible, Range likely) {
        double ratio() {
            return own.value() / computed;
        }
    }

    private final List<Property> properties = new ArrayList<>();

    private OwnProperties(Shape shape, Section.Overrides own) {
        if (!own.equals(Section.Overrides.NONE)) {
            SectionProperties computed = Geometry.of(shape).properties();
            add("area", AG1, own.area(), computed.area(), new Range(0.2, 1.5), NEAR);
            add("centroid", CENTROID, own.centroid(), computed.centroid(), new Range(0.5, 2), new Range(0.85, 1.15));
            add("rx", RX, own.rx(), computed.rx(), RADIUS, NEAR);
            add("ry", RY, own.ry(), computed.ry(), RADIUS, NEAR);
            add("rmin", RMIN, own.rmin(), computed.rmin(), RADIUS, NEAR);
            if (hasClearWeb(shape.kind())) {
                add(
                        "web",
                        CLEAR_WEB,
                        own.web(),
                        Geometry.of(shape).side().grossWidth(),
                        new Range(0.4, 1.01),
                        new Range(0.6, 1.01));
            }
        }
        if (own.j() != null || own.cw() != null) {
            addTorsion(Geometry.of(shape), own);
        }
    }

    private void addTorsion(Geometry geometry, Section.Overrides own) {
        SectionProperties computed = geometry.properties();
        Term inertia = number(computed.area() * computed.ry() * computed.ry());
        geometry.torsion(number(computed.centroid()), inertia).ifPresent(torsion -> {
            // Fillets add up to half to J, and an angle's own Cw is about A³/144.
            double cw = torsion.cw() == null
                    ? Math.pow(computed.area(), 3) / 144
                    : torsion.cw().value();
            add("j", StrutSymbols.J, own.j(), torsion.j().value(), ANY, new Range(0.5, 1.75));
            add("cw", StrutSymbols.CW, own.cw(), cw, ANY, new Range(0, 1.25));
        });
    }

    private static boolean hasClearWeb(Shape.Kind kind) {
        return kind == Shape.Kind.I || kind == Shape.Kind.CHANNEL;
    }

    static void validate(List<FieldError> errors, Profile profile, Section.Overrides own) {
        Shape.Kind kind = profile.kind();
        refuseIf(errors, "j", own.j() != null && !Shapes.twists(kind));
        refuseIf(errors, "cw", own.cw() != null && !Shapes.twists(kind));
        refuseIf(errors, "web", own.web() != null && !hasClearWeb(kind));
        // The table says how a catalogued I was made.
        refuseIf(
                errors,
                "rolled",
                own.rolled()
                        && profile.designation() != null
                        && Catalog.component(profile.designation()).weldedI());
        for (Property property : new OwnProperties(profile.shape(), own).properties) {
            if (!property.possible.holds(property.ratio())) {
                errors.add(FieldError.of(
                        "section." + property.field,
                        property.field.equals("area") ? "error.own-area" : "error.own-length",
                        Math.rint(property.computed * 10) / 10));
            }
        }
    }

    private static void refuseIf(List<FieldError> errors, String field, boolean refused) {
        if (refused) {
            errors.add(FieldError.of("section." + field, "error.not-applicable"));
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
            if (!property.likely.holds(property.ratio())) {
                Symbol symbol = property.own.symbol();
                sheet.warning(Warning.Cause.OWN_PROPERTY_DIFFERS, symbol.label(), symbol.of(property.computed));
            }
        }
    }

    private void add(String field, Symbol symbol, @Nullable Double own, double computed, Range possible, Range likely) {
        if (own != null) {
            properties.add(new Property(field, symbol.of(own), computed, possible, likely));
        }
    }
}
