package tirante.engine.catalog;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import tirante.engine.member.Limits;
import tirante.engine.member.Section;
import tirante.engine.member.Shape;
import tirante.engine.section.Profile;
import tirante.engine.text.FieldError;
import tirante.engine.text.InvalidInputException;

/** The section tables, and sections by the names that people type. */
public final class Catalog {
    private static final int OFFERED = 4;
    private static final Map<Shape.Kind, List<Profile>> FAMILIES = new ConcurrentHashMap<>();

    /** One component, with the count that its name gives, if it gives one. */
    private record Named(Profile component, @Nullable Integer count) {}

    private Catalog() {}

    /** Returns every section, in the order of the tables. */
    public static List<Profile> all() {
        return Stream.of(SectionSeries.values())
                .flatMap(series -> SeriesTable.of(series).entries().stream())
                .map(CatalogEntry::profile)
                .toList();
    }

    /** Returns the sections of a shape's {@link SectionSeries#standard()} series, lightest first. */
    public static List<Profile> family(Shape.Kind kind) {
        return FAMILIES.computeIfAbsent(
                kind,
                key -> SectionSeries.of(key).stream()
                        .filter(SectionSeries::standard)
                        .flatMap(series -> series(series).stream())
                        .sorted(Comparator.comparingDouble(Profile::mass))
                        .toList());
    }

    /** Returns the sections of one series, lightest first. */
    public static List<Profile> series(SectionSeries series) {
        return SeriesTable.of(series).lightestFirst();
    }

    /** Returns the series of a section, or nothing for one given by its dimensions. */
    public static Optional<SectionSeries> seriesOf(Profile section) {
        return Optional.ofNullable(section.designation())
                .flatMap(name ->
                        NameIndex.designated(name).or(() -> NameIndex.designated(TurnedSection.legsSwapped(name))))
                .map(CatalogEntry::series);
    }

    /** Returns the one section that a name means: a pair for {@code 2L…}, with no gap. */
    public static Optional<Profile> find(String typed) {
        try {
            return Optional.of(resolve(Section.named(typed), null));
        } catch (InvalidInputException unknown) {
            return Optional.empty();
        }
    }

    /** Returns one component as its table lists it, or throws with the nearest names. */
    public static Profile component(String typed) {
        Profile component = read(typed).component();
        return Optional.ofNullable(component.designation())
                .flatMap(NameIndex::designated)
                .map(CatalogEntry::profile)
                .orElse(component);
    }

    /** Returns the sections that agree with a name as far as it goes, in the order of the tables. */
    public static List<Profile> matching(String typed) {
        return NameIndex.matching(SectionName.parse(typed))
                .map(CatalogEntry::profile)
                .toList();
    }

    /** Returns names for a partly typed or mistyped one, likeliest first. */
    public static List<String> suggest(String typed, int most) {
        if (typed.length() > Limits.NAME_CHARACTERS) {
            return List.of();
        }
        SectionName name = SectionName.parse(typed);
        boolean pair = Objects.equals(name.count(), 2);
        return NameIndex.likely(typed, name)
                .limit(most)
                .map(entry -> (pair && entry.profile().kind().pairs() ? "2" : "") + entry.designation())
                .toList();
    }

    /**
     * Resolves the section of a member document, with its properties.
     *
     * @param defaultGap the gap of a pair whose own gap is not given
     * @throws InvalidInputException for an unknown name, or an arrangement or a property that cannot exist
     */
    public static Profile resolve(Section section, @Nullable Double defaultGap) {
        List<FieldError> errors = new ArrayList<>();
        Named named = section.source() instanceof Section.Catalogued catalogued
                ? listed(catalogued, errors)
                : new Named(Profile.computed(null, (Shape) section.source()), null);
        Profile component = named.component();
        int count = Objects.requireNonNullElse(section.count(), Objects.requireNonNullElse(named.count(), 1));
        if (named.count() != null && named.count() != count) {
            errors.add(FieldError.of("section.count", "input.section.count-clash", named.count(), count));
        } else if (count == 2 && !component.kind().pairs()) {
            errors.add(FieldError.of(
                    section.count() == null ? "section.catalog" : "section.count", "input.section.no-pair"));
        } else if (count == 1 && section.gap() != null && section.gap() > 0) {
            errors.add(FieldError.of("section.gap", "input.section.gap-of-one"));
        }
        if (!section.overrides().equals(Section.Overrides.NONE)) {
            errors.addAll(OwnPropertyLimits.errors(component.shape(), section.overrides()));
        }
        InvalidInputException.throwIfAny(errors);
        double gap = Objects.requireNonNullElse(section.gap(), Objects.requireNonNullElse(defaultGap, 0.0));
        return component.arranged(section.overrides(), count, count == 2 ? gap : 0);
    }

    private static Named listed(Section.Catalogued catalogued, List<FieldError> errors) {
        Named named = read(catalogued.name());
        if (!catalogued.rotated()) {
            return named;
        }
        if (named.component().kind() != Shape.Kind.RECT_TUBE) {
            errors.add(FieldError.of("section.rotated", "input.section.rotated"));
            return named;
        }
        return new Named(TurnedSection.of(named.component()), named.count());
    }

    private static Named typed(String typed) {
        if (typed.length() > Limits.NAME_CHARACTERS) {
            throw InvalidInputException.of("section.catalog", "error.text-length", Limits.NAME_CHARACTERS);
        }
        SectionName name = SectionName.parse(typed);
        Integer count = name.count();
        if (count != null && count != 1 && count != 2) {
            throw InvalidInputException.of("section.catalog", "input.section.one-or-two");
        }
        Optional<Shape> plate = name.plate();
        if (plate.isPresent()) {
            return new Named(Profile.computed(null, plate.get()), count);
        }
        List<CatalogEntry> called = NameIndex.called(name);
        if (called.size() == 1) {
            Profile component = called.get(0).profile();
            // A tube's first figure is h, whichever side is the longer.
            return new Named(name.shorterSideFirst() ? TurnedSection.of(component) : component, count);
        }
        List<String> nearest = suggest(typed, called.isEmpty() ? OFFERED : called.size());
        if (nearest.isEmpty()) {
            throw InvalidInputException.of("section.catalog", "input.section.unreadable", typed);
        }
        String key = called.isEmpty() ? "input.section.unknown" : "input.section.ambiguous";
        throw InvalidInputException.of("section.catalog", key, typed, String.join("; ", nearest));
    }

    private static Named read(String typed) {
        boolean pair = typed.startsWith("2");
        return NameIndex.designated(pair ? typed.substring(1) : typed)
                .map(entry -> new Named(entry.profile(), pair ? 2 : null))
                .orElseGet(() -> typed(typed));
    }
}
