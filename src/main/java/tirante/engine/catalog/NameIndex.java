package tirante.engine.catalog;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Finds the rows of the catalogue that a typed name means, or is near. */
final class NameIndex {
    private static final Pattern PUNCTUATION = Pattern.compile("[ \"]");
    private static final Map<String, List<SectionSeries>> BY_LETTERS = Stream.of(SectionSeries.values())
            .collect(Collectors.groupingBy(series -> series.name().replaceFirst("_.*", "")));

    private NameIndex() {}

    /** Returns the rows that a name could stand for. It names a section only when there is exactly one. */
    static List<CatalogEntry> called(SectionName name) {
        if (!name.whole()) {
            return List.of();
        }
        if (name.web() == 0) {
            List<CatalogEntry> standard = called(name, true);
            return standard.isEmpty() ? called(name, false) : standard;
        }
        return ofSeries(name)
                .filter(entry -> entry.series() == SectionSeries.U || entry.series() == SectionSeries.I)
                .filter(entry -> name.figures().size() == 1 && entry.startsAs(name))
                .skip(name.web() - 1L)
                .limit(1)
                .toList();
    }

    /** With no letters, as in {@code 2 x 1/4}, any series may match. */
    static Stream<CatalogEntry> matching(SectionName name) {
        Stream<CatalogEntry> pool = name.word().isEmpty() && !name.figures().isEmpty() ? standard() : ofSeries(name);
        if (name.figures().isEmpty()) {
            return pool;
        }
        return pool.filter(entry -> entry.startsAs(name));
    }

    /** Returns the rows that the name means, then those that it is the start of, then the nearest in size. */
    static Stream<CatalogEntry> likely(String typed, SectionName name) {
        List<CatalogEntry> pool = SectionSeries.called(name.word()).isEmpty()
                ? standard().toList()
                : ofSeries(name).toList();
        String start = squeezed(name.count() == null ? typed : typed.strip().substring(1));
        Stream<CatalogEntry> byText =
                pool.stream().filter(entry -> squeezed(entry.designation()).startsWith(start));
        if (name.figures().isEmpty()) {
            return Stream.concat(byText, ofSeries(name)).distinct();
        }
        // W 200 x 53 is likely HP 200 x 53.
        List<CatalogEntry> kin = standard()
                .filter(entry -> pool.get(0).profile().kind() == entry.profile().kind() && entry.isCalled(name))
                .toList();
        return Stream.of(
                        called(name).stream(),
                        kin.stream(),
                        pool.stream().filter(entry -> entry.startsAs(name) && name.whole()),
                        byText,
                        pool.stream().sorted(Comparator.comparingDouble(entry -> entry.distance(name))))
                .flatMap(Function.identity())
                .distinct();
    }

    private static Stream<CatalogEntry> ofSeries(SectionName name) {
        return SectionSeries.called(name.word()).stream().flatMap(series -> SeriesTable.of(series).entries().stream());
    }

    private static List<CatalogEntry> called(SectionName name, boolean standard) {
        return SectionSeries.called(name.word()).stream()
                .filter(series -> series.standard() == standard && (series.welded() || !name.welded()))
                .flatMap(series -> SeriesTable.of(series).entries().stream())
                .filter(entry -> entry.isCalled(name))
                .toList();
    }

    private static Stream<CatalogEntry> standard() {
        return Stream.of(SectionSeries.values())
                .filter(SectionSeries::standard)
                .flatMap(series -> SeriesTable.of(series).entries().stream());
    }

    /** Returns the row with exactly this designation. */
    static Optional<CatalogEntry> designated(String designation) {
        String letters = designation.substring(0, Math.max(0, designation.indexOf(' ')));
        for (SectionSeries series : BY_LETTERS.getOrDefault(letters, List.of())) {
            CatalogEntry entry = series.welded() && series.kind().isTube() && !designation.endsWith("ERW")
                    ? null
                    : SeriesTable.of(series).byDesignation().get(designation);
            if (entry != null) {
                return Optional.of(entry);
            }
        }
        return Optional.empty();
    }

    private static String squeezed(String text) {
        return PUNCTUATION.matcher(text).replaceAll("").replace(',', '.').toUpperCase(Locale.ROOT);
    }
}
