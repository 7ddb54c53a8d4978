package tirante.engine.catalog;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import tirante.engine.member.Limits;
import tirante.engine.member.Section;
import tirante.engine.member.Shape;
import tirante.engine.section.Profile;
import tirante.engine.text.FieldError;
import tirante.engine.text.InvalidInputException;

/** The section tables, and sections by the names that people type. */
public final class Catalog {
    private static final int MOST_REMEMBERED = 4000;
    private static final Map<Shape.Kind, List<Profile>> FAMILIES = new ConcurrentHashMap<>();
    /** Reading a name costs more than the rest of a check, and a project repeats a few names. */
    private static final Map<String, NamedSection> REMEMBERED = new ConcurrentHashMap<>();

    private Catalog() {}

    /** Returns every section, in the order of the tables. */
    public static List<Profile> all() {
        return listed(List.of(SectionSeries.values()));
    }

    /** Returns the sections of some series, in the order of the tables. */
    public static List<Profile> listed(List<SectionSeries> series) {
        return NameIndex.rows(series.stream()).map(CatalogEntry::profile).toList();
    }

    /** Returns the sections of a shape's {@link SectionSeries#standard()} series, lightest first. */
    public static List<Profile> family(Shape.Kind kind) {
        return FAMILIES.computeIfAbsent(
                kind,
                key -> NameIndex.rows(SectionSeries.of(key).stream().filter(SectionSeries::standard))
                        .map(CatalogEntry::profile)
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

    /** Returns the one section that a name means: a pair for {@code 2L…}, with no gap unless the name gives one. */
    public static Optional<Profile> find(String typed) {
        try {
            return Optional.of(resolve(Section.named(typed), null));
        } catch (InvalidInputException unknown) {
            return Optional.empty();
        }
    }

    /** Whether a name that {@link #find} knows gives the gap of its pair, which its designation would not keep. */
    public static boolean givesGap(String typed) {
        return read(typed).gap() != null;
    }

    /** Returns one component, a tube as its table lists it, or throws with the nearest names. */
    public static Profile component(String typed) {
        Profile component = read(typed).component();
        return component.kind() == Shape.Kind.RECT_TUBE && component.designation() != null
                ? read(component.designation()).component()
                : component;
    }

    /** Returns the sections that agree with a name as far as it goes, or else the row that it means. */
    public static List<Profile> matching(String typed) {
        List<Profile> agreeing = NameIndex.matching(SectionName.parse(typed))
                .map(CatalogEntry::profile)
                .toList();
        return agreeing.isEmpty()
                ? find(typed).map(Profile::designation).map(Catalog::component).stream()
                        .toList()
                : agreeing;
    }

    /** Returns names for a partly typed or mistyped one, likeliest first, and none for what Tirante cannot check. */
    public static List<String> suggest(String typed, int most) {
        SectionName name = SectionName.parse(typed);
        if (typed.length() > Limits.NAME_CHARACTERS
                || (NameRefusal.outOfScope(name).isPresent() && find(typed).isEmpty())) {
            return List.of();
        }
        return NameIndex.likely(typed, name)
                .limit(most)
                .map(row -> NameRefusal.offer(name, row))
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
        NamedSection named = section.source() instanceof Section.Catalogued catalogued
                ? named(catalogued, errors)
                : new NamedSection(Profile.computed(null, (Shape) section.source()), null, null);
        Profile component = named.component();
        int count = Objects.requireNonNullElse(section.count(), Objects.requireNonNullElse(named.count(), 1));
        Double gap = section.gap() == null ? named.gap() : section.gap();
        if (named.count() != null && named.count() != count) {
            errors.add(FieldError.of("section.count", "input.section.count-clash", named.count(), count));
        } else if (count == 2 && !component.kind().pairs()) {
            errors.add(FieldError.of(
                    section.count() == null ? "section.catalog" : "section.count",
                    component.kind() == Shape.Kind.I ? "input.section.pair-of-i" : "input.section.no-pair"));
        } else if (count == 1 && gap != null && gap > 0) {
            errors.add(FieldError.of(
                    section.gap() == null ? "section.catalog" : "section.gap", "input.section.gap-of-one"));
        } else if (gap != null && named.gap() != null && Math.abs(gap - named.gap()) > NameFigure.LAST_DIGIT) {
            errors.add(FieldError.of("section.gap", "input.section.gap-clash", named.gap(), gap));
        }
        if (section.toeToToe() && (count != 2 || component.kind() != Shape.Kind.CHANNEL)) {
            errors.add(FieldError.of("section.toeToToe", "error.not-applicable"));
        }
        if (!section.overrides().equals(Section.Overrides.NONE)) {
            errors.addAll(OwnPropertyLimits.errors(component.shape(), section.overrides()));
        }
        InvalidInputException.throwIfAny(errors);
        double between = Objects.requireNonNullElse(gap, Objects.requireNonNullElse(defaultGap, 0.0));
        Profile arranged = component.arranged(section.overrides(), count, count == 2 ? between : 0);
        return section.toeToToe() ? arranged.turnedToeToToe() : arranged;
    }

    private static NamedSection named(Section.Catalogued catalogued, List<FieldError> errors) {
        NamedSection named = read(catalogued.name());
        if (!catalogued.rotated()) {
            return named;
        }
        if (named.component().kind() != Shape.Kind.RECT_TUBE) {
            errors.add(FieldError.of("section.rotated", "input.section.rotated"));
            return named;
        }
        return new NamedSection(TurnedSection.of(named.component()), named.count(), named.gap());
    }

    private static NamedSection read(String typed) {
        NamedSection named = REMEMBERED.get(typed);
        if (named == null) {
            named = NamedSection.read(typed);
            if (REMEMBERED.size() >= MOST_REMEMBERED) {
                REMEMBERED.clear();
            }
            REMEMBERED.put(typed, named);
        }
        return named;
    }
}
