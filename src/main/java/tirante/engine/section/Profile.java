package tirante.engine.section;

import static tirante.engine.formula.Term.repeated;

import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import tirante.engine.formula.Term;
import tirante.engine.member.Section;
import tirante.engine.member.Shape;
import tirante.engine.text.Decimals;
import tirante.engine.text.Language;
import tirante.engine.text.Message;

/**
 * A cross-section with its dimensions and properties known.
 *
 * @param designation the catalogue's name of one component, or null for a section given by dimensions
 * @param properties of one component
 * @param tabled the further figures of one component, where its table has them
 * @param componentMass of one component, in kg/m
 * @param count 1, or 2 for a pair
 * @param gap between the components of a pair
 * @param toeToToe whether two channels face each other with their flanges, and not with their backs
 */
public record Profile(
        @Nullable String designation,
        Shape shape,
        SectionProperties properties,
        TabledProperties tabled,
        double componentMass,
        int count,
        double gap,
        boolean toeToToe) {
    /** The mass in kg/m of each mm² of steel, at 7,850 kg/m³. */
    private static final double MASS_PER_AREA = 7.85e-3;

    /** Returns a single component whose properties and mass follow from its dimensions. */
    public static Profile computed(@Nullable String designation, Shape shape) {
        SectionProperties properties = Geometry.of(shape).properties();
        return new Profile(
                designation, shape, properties, TabledProperties.NONE, properties.area() * MASS_PER_AREA, 1, 0, false);
    }

    /** Returns this component with the user's own properties, alone or in a pair. */
    public Profile arranged(Section.Overrides own, int newCount, double newGap) {
        double mass = own.area() == null ? componentMass : own.area() * MASS_PER_AREA;
        return new Profile(designation, shape, properties.with(own), tabled.with(own), mass, newCount, newGap, false);
    }

    public Profile turnedToeToToe() {
        return new Profile(designation, shape, properties, tabled, componentMass, count, gap, true);
    }

    public Shape.Kind kind() {
        return shape.kind();
    }

    public Geometry geometry() {
        return Geometry.of(shape);
    }

    public SectionOutline outline() {
        return geometry().outline(properties.centroid());
    }

    /** Whether it is an I that is not known to be rolled: a CS, CVS or VS, or any I given by its dimensions. */
    public boolean weldedI() {
        return kind() == Shape.Kind.I && !tabled.rolled();
    }

    /**
     * Returns the distance from the back of an angle's outstanding leg to its centroid, along the connected leg. The
     * distance across that leg is {@link SectionProperties#centroid()}. The section must be an angle.
     */
    public double heelToCentroid() {
        Double listed = tabled.heelToCentroid();
        return listed == null ? new AngleGeometry((Shape.Angle) shape).heelToCentroid(properties.centroid()) : listed;
    }

    public boolean pair() {
        return count == 2;
    }

    /** Returns the term for the whole member, given that of one component. */
    public Term all(Term component) {
        return repeated(count, component);
    }

    /** Returns Ag of all components, in mm². */
    public double area() {
        return count * properties.area();
    }

    /** Returns the mass of all components, in kg/m. */
    public double mass() {
        return count * componentMass;
    }

    /** Returns the name in a bill of steel: {@code 2L 2" x 1/4"}, or by dimensions {@code CH 100 x 16}. */
    public String name(Language language) {
        return (pair() ? "2" : "") + componentName(language);
    }

    public String componentName(Language language) {
        if (designation != null) {
            return designation;
        }
        return shape.dimensions().values().stream()
                .map(size -> Decimals.plain(size, language))
                .collect(Collectors.joining(
                        " x ", Message.of("shape.prefix." + kind().key()).in(language) + " ", ""));
    }
}
