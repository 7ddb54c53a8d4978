package tirante.engine.catalog;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import tirante.engine.member.Limits;
import tirante.engine.member.Shape;
import tirante.engine.section.Profile;
import tirante.engine.text.InvalidInputException;
import tirante.engine.text.TypedNumber;
import tirante.engine.text.TypedUnit;

/**
 * What a name means: one component, with the count and the gap that the name gives, if it gives them.
 *
 * <p>A name is tried on the standard series, then on the others, and only then read as dimensions. So a new table never
 * changes the meaning of a name that a standard row answers to.
 */
record NamedSection(
        Profile component,
        @Nullable Integer count,
        @Nullable Double gap) {
    /** A last figure outside these is no gusset's thickness, in mm. */
    private static final double LEAST_GAP = 4;

    private static final double GREATEST_GAP = 51;

    /** Reads a name, or throws an error that says what to write. */
    static NamedSection read(String typed) {
        boolean pair = typed.startsWith("2");
        Optional<CatalogEntry> exact = NameIndex.designated(pair ? typed.substring(1) : typed);
        if (exact.isPresent()) {
            return new NamedSection(exact.get().profile(), pair ? 2 : null, null);
        }
        if (typed.length() > Limits.NAME_CHARACTERS) {
            throw InvalidInputException.of("section.catalog", "error.text-length", Limits.NAME_CHARACTERS);
        }
        SectionName name = SectionName.parse(typed);
        Integer count = name.count();
        if (count != null && count != 1 && count != 2) {
            throw NameRefusal.of("one-or-two");
        }
        Double statedGap = statedGap(typed, name);
        Optional<Profile> listed = row(typed, name);
        if (listed.isPresent()) {
            return new NamedSection(listed.get(), count, statedGap);
        }
        Optional<NamedSection> gapped = statedGap == null ? endingInGap(typed, name) : Optional.empty();
        Optional<Profile> stated = stated(name);
        if (gapped.isPresent() && stated.isPresent()) {
            throw NameRefusal.of("gap-or-thickness", typed);
        }
        return gapped.or(() -> stated.map(component -> new NamedSection(component, count, statedGap)))
                .orElseThrow(() -> NameRefusal.outOfScope(name)
                        .or(() -> NameRefusal.doubt(name))
                        .map(reason -> NameRefusal.of(reason, typed))
                        .orElseGet(() -> NameRefusal.unknown(typed, name)));
    }

    private static Optional<Profile> row(String typed, SectionName name) {
        List<CatalogEntry> rows = NameIndex.standard(name);
        if (rows.isEmpty() && NameRefusal.doubt(name).isEmpty()) {
            rows = otherRows(name);
        }
        if (rows.size() > 1) {
            throw NameRefusal.ambiguous(typed, name, rows);
        }
        return rows.stream()
                .map(row -> row.series().turns() && name.shorterSideFirst()
                        ? TurnedSection.of(row.profile())
                        : row.profile())
                .findFirst();
    }

    private static List<CatalogEntry> otherRows(SectionName name) {
        List<CatalogEntry> further = NameIndex.further(name);
        // TUBO 80 x 3 may be round although only a square one is listed, but TUBO 76,2 x 3 is the listed round one.
        if (StatedTube.isRoundOrSquare(name)
                && further.stream().noneMatch(row -> row.series() == SectionSeries.TC_WELDED)) {
            return List.of();
        }
        if (!further.isEmpty()) {
            return further;
        }
        List<NameFigure> figures = name.figures();
        boolean thicknessFirst = name.mayBe(Shape.Kind.PLATE) && figures.size() == 2;
        return thicknessFirst
                ? NameIndex.standard(name.withFigures(List.of(figures.get(1), figures.get(0))))
                : OtherMasses.rows(name);
    }

    private static Optional<Profile> stated(SectionName name) {
        return NameRefusal.outOfScope(name).isPresent()
                        || NameRefusal.doubt(name).isPresent()
                        || StatedAngle.looksRounded(name)
                ? Optional.empty()
                : StatedShape.of(name).map(shape -> Profile.computed(null, shape));
    }

    /** Reads AISC's {@code 2L3X3X1/4X3/8}. A last figure of a pair of plates is more likely their length. */
    private static Optional<NamedSection> endingInGap(String typed, SectionName name) {
        List<NameFigure> figures = name.figures();
        if (!name.pair() || figures.size() < 3 || !(name.mayBe(Shape.Kind.ANGLE) || name.mayBe(Shape.Kind.CHANNEL))) {
            return Optional.empty();
        }
        double gap = figures.get(figures.size() - 1)
                .asThicknessOf(figures.get(0).asWidth())
                .size();
        SectionName component = name.withFigures(figures.subList(0, figures.size() - 1));
        return gap < LEAST_GAP || gap > GREATEST_GAP
                ? Optional.empty()
                : row(typed, component).or(() -> stated(component)).map(profile -> new NamedSection(profile, 2, gap));
    }

    private static @Nullable Double statedGap(String typed, SectionName name) {
        String gap = name.remarks().gap();
        if (gap == null) {
            return null;
        }
        TypedNumber number = TypedNumber.read(gap.toLowerCase(Locale.ROOT), TypedUnit.MM);
        if (number.problem() != null || number.value() > Limits.DIMENSION) {
            throw NameRefusal.of("unreadable", typed);
        }
        return number.value();
    }
}
