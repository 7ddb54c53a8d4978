package tirante.engine.catalog;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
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
    private static final List<Profile> ALL = CatalogTables.read();
    private static final NameIndex INDEX = new NameIndex(ALL);
    private static final Map<String, Named> BY_DESIGNATION = byDesignation();
    private static final Map<Shape.Kind, List<Profile>> FAMILIES = ALL.stream()
            .sorted(Comparator.comparingDouble(Profile::mass))
            .collect(Collectors.groupingBy(Profile::kind, Collectors.toUnmodifiableList()));

    /** One component, with the count that its name gives, if it gives one. */
    private record Named(Profile component, @Nullable Integer count) {}

    private Catalog() {}

    /** Returns every section, in the order of the tables. */
    public static List<Profile> all() {
        return ALL;
    }

    /** Returns the sections of a shape, lightest first. */
    public static List<Profile> family(Shape.Kind kind) {
        return FAMILIES.getOrDefault(kind, List.of());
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
        Named exact = BY_DESIGNATION.get(typed);
        Profile component = (exact == null ? typed(typed) : exact).component();
        Named listed = component.designation() == null ? null : BY_DESIGNATION.get(component.designation());
        return listed == null ? component : listed.component();
    }

    /** Returns the sections that agree with a name as far as it goes, in the order of the tables. */
    public static List<Profile> matching(String typed) {
        return INDEX.matching(SectionName.parse(typed))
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
        return INDEX.likely(typed, name)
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
        Named named = BY_DESIGNATION.get(catalogued.name());
        if (named == null) {
            named = typed(catalogued.name());
        }
        if (!catalogued.rotated()) {
            return named;
        }
        if (named.component().kind() != Shape.Kind.RECT_TUBE) {
            errors.add(FieldError.of("section.rotated", "input.section.rotated"));
        }
        return new Named(rotated(named.component()), named.count());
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
        List<CatalogEntry> called = INDEX.called(name);
        if (called.size() == 1) {
            Profile component = called.get(0).profile();
            // A tube's first figure is h, whichever side is the longer.
            return new Named(name.shorterSideFirst() ? rotated(component) : component, count);
        }
        List<String> nearest = suggest(typed, called.isEmpty() ? OFFERED : called.size());
        if (nearest.isEmpty()) {
            throw InvalidInputException.of("section.catalog", "input.section.unreadable", typed);
        }
        String key = called.isEmpty() ? "input.section.unknown" : "input.section.ambiguous";
        throw InvalidInputException.of("section.catalog", key, typed, String.join("; ", nearest));
    }

    private static Profile rotated(Profile component) {
        return component.shape() instanceof Shape.RectTube tube
                ? Profile.computed(component.designation(), new Shape.RectTube(tube.b(), tube.h(), tube.t()))
                : component;
    }

    private static Map<String, Named> byDesignation() {
        Map<String, Named> named = new HashMap<>();
        for (Profile profile : ALL) {
            String designation = Objects.requireNonNull(profile.designation());
            named.put(designation, new Named(profile, null));
            named.put("2" + designation, new Named(profile, 2));
        }
        return named;
    }
}
