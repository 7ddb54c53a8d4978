package tirante.app.calculator.reference;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.ToDoubleFunction;
import tirante.engine.member.Shape;
import tirante.engine.section.Profile;
import tirante.engine.section.SectionProperties;
import tirante.engine.text.Decimals;
import tirante.engine.text.Language;

/** Sections of one group as a table, in the units of the manufacturers' own: mm, cm², cm and kg/m. */
public record SectionTable(List<Column> columns, List<Row> rows) {
    /** A symbol, with its subscript and unit. */
    public record Column(String symbol, String subscript, String unit) {}

    /** A section with its printed figures. */
    public record Row(String name, List<String> figures) {}

    private record Property(Column column, ToDoubleFunction<Profile> value) {}

    static SectionTable of(List<Profile> sections, Language language) {
        List<Property> properties = properties(sections.get(0));
        return new SectionTable(
                properties.stream().map(Property::column).toList(),
                sections.stream()
                        .map(section -> new Row(
                                section.name(language),
                                properties.stream()
                                        .map(property ->
                                                Decimals.fixed(property.value.applyAsDouble(section), 2, language))
                                        .toList()))
                        .toList());
    }

    private static List<Property> properties(Profile sample) {
        List<Property> properties = new ArrayList<>();
        properties.add(new Property(new Column("m", "", "kg/m"), Profile::mass));
        boolean equalLegs = sample.shape() instanceof Shape.Angle angle && angle.b() == angle.b2();
        for (String name : sample.shape().dimensions().keySet()) {
            if (!(equalLegs && name.equals("b2"))) {
                properties.add(new Property(
                        new Column(name.substring(0, 1), name.substring(1), "mm"),
                        section -> Objects.requireNonNull(
                                section.shape().dimensions().get(name))));
            }
        }
        properties.add(new Property(new Column("A", "g", "cm²"), section -> section.area() / 100));
        if (sample.outline().isRound()) {
            properties.add(inCentimetres("r", "", SectionProperties::rmin));
            return properties;
        }
        properties.add(inCentimetres("r", "x", SectionProperties::rx));
        if (!equalLegs) {
            properties.add(inCentimetres("r", "y", SectionProperties::ry));
        }
        if (sample.properties().hasSkewAxes()) {
            properties.add(inCentimetres("r", "z", SectionProperties::rmin));
        }
        if (sample.kind().hasOffsetCentroid()) {
            properties.add(
                    inCentimetres(sample.geometry().hasCentralWeb() ? "y" : "x", "", SectionProperties::centroid));
        }
        if (sample.kind() == Shape.Kind.ANGLE && !equalLegs) {
            properties.add(new Property(new Column("y", "", "cm"), section -> section.heelToCentroid() / 10));
        }
        return properties;
    }

    private static Property inCentimetres(String symbol, String subscript, ToDoubleFunction<SectionProperties> value) {
        return new Property(
                new Column(symbol, subscript, "cm"), section -> value.applyAsDouble(section.properties()) / 10);
    }
}
