package tirante.engine.design;

import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import tirante.engine.catalog.Catalog;
import tirante.engine.formula.Tolerance;
import tirante.engine.joint.HoleLine;
import tirante.engine.member.Shape;
import tirante.engine.member.connection.BoltSize;
import tirante.engine.member.connection.Welded;
import tirante.engine.member.document.FieldReader;
import tirante.engine.member.material.Steel;
import tirante.engine.nbr8800.Calculation;
import tirante.engine.section.Profile;
import tirante.engine.sheet.Sheet;
import tirante.engine.sheet.Verdict;
import tirante.engine.text.InvalidInputException;
import tirante.engine.text.Message;
import tools.jackson.databind.JsonNode;

/**
 * What a proposal must keep to, beyond passing.
 *
 * @param utilisation the greatest, at most 1
 * @param jointLength the greatest, in mm: from the first bolt of a line to its last, or the longest fillet
 * @param boltSizes those to choose from; the usual ones of the grade when empty
 * @param sections those in stock, one component each; those of {@code stock} when empty
 * @param line is that of a member or a project that is being resized, whose sections must stay alike
 */
public record DesignLimits(
        double utilisation,
        @Nullable Double jointLength,
        List<BoltSize> boltSizes,
        List<Profile> sections,
        Stock stock,
        Families.@Nullable Line line) {
    public static final DesignLimits NONE = new DesignLimits(1, null, List.of(), List.of(), Stock.ALL, null);
    public static final int MOST_SECTIONS = 1000;

    private static final int MOST_BOLT_SIZES = 30;
    private static final double LEAST_UTILISATION = 0.05;

    /** Reads the field {@code limits} of a design document. */
    public static DesignLimits read(FieldReader fields) {
        return new DesignLimits(
                Objects.requireNonNullElse(fields.number("utilisation", LEAST_UTILISATION, 1), 1.0),
                fields.length("jointLength"),
                names(fields, "boltSizes", MOST_BOLT_SIZES, DesignLimits::boltSize),
                names(fields, "sections", MOST_SECTIONS, Catalog::component),
                fields.choice("stock", Stock.values(), Stock.ALL),
                null);
    }

    public DesignLimits withSections(List<Profile> stocked) {
        return new DesignLimits(utilisation, jointLength, boltSizes, stocked, stock, line);
    }

    public DesignLimits withStock(Stock other) {
        return new DesignLimits(utilisation, jointLength, boltSizes, sections, other, line);
    }

    public DesignLimits withLine(Families.@Nullable Line other) {
        return new DesignLimits(utilisation, jointLength, boltSizes, sections, stock, other);
    }

    /** Whether sections and joints are to be those that a shop is used to. */
    public boolean common() {
        return stock == Stock.COMMON;
    }

    /** Whether a member passes within the limits on utilisation and joint length. */
    public boolean metBy(Calculation calculation) {
        Sheet sheet = calculation.sheet();
        Stream<Double> lengths = calculation.member().connection() instanceof Welded welded
                ? welded.longitudinal().stream()
                : calculation.joint().holes().stream()
                        .flatMap(group -> group.lines().stream())
                        .map(HoleLine::length);
        return sheet.verdict() == Verdict.PASS
                && Tolerance.atMost(Objects.requireNonNull(sheet.utilisation()), utilisation)
                && lengths.allMatch(length -> jointLength == null || Tolerance.atMost(length, jointLength));
    }

    /** Returns the sections of a shape to choose from, lightest first. */
    List<Profile> family(Shape.Kind shape, Steel steel) {
        return sections.isEmpty()
                ? Families.of(shape, steel, stock, line)
                : sections.stream()
                        .filter(profile -> profile.kind() == shape)
                        .sorted(Comparator.comparingDouble(Profile::mass))
                        .toList();
    }

    private static BoltSize boltSize(String name) {
        return BoltSize.parse(name).orElseThrow(() -> InvalidInputException.of("", "error.bolt-size"));
    }

    private static <T> List<T> names(FieldReader fields, String list, int most, Function<String, T> lookUp) {
        List<JsonNode> names = fields.array(list, most);
        Set<T> found = new LinkedHashSet<>();
        for (int i = 0; i < names.size(); i++) {
            JsonNode name = names.get(i);
            try {
                found.add(lookUp.apply(name.isString() ? name.stringValue() : name.toString()));
            } catch (InvalidInputException unknown) {
                Message message = unknown.errors().get(0).message();
                fields.error(
                        list + "[" + i + "]", message.key(), message.arguments().toArray());
                // Finding the nearest names costs a millisecond each.
                break;
            }
        }
        return List.copyOf(found);
    }
}
