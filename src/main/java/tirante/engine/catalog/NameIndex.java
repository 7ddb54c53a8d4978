package tirante.engine.catalog;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import tirante.engine.section.Profile;

/** Finds the rows of the catalogue that a typed name means, or is near. */
final class NameIndex {
    private static final Pattern PUNCTUATION = Pattern.compile("[ \"]");

    private final List<CatalogEntry> entries;
    private final Map<SectionSeries, List<CatalogEntry>> bySeries;

    NameIndex(List<Profile> profiles) {
        entries = profiles.stream().map(CatalogEntry::of).toList();
        bySeries = entries.stream().collect(Collectors.groupingBy(CatalogEntry::series));
    }

    /** Returns the rows that a name could stand for. It names a section only when there is exactly one. */
    List<CatalogEntry> called(SectionName name) {
        if (!name.whole()) {
            return List.of();
        }
        if (name.web() == 0) {
            return ofSeries(name).filter(entry -> entry.isCalled(name)).toList();
        }
        return ofSeries(name)
                .filter(entry -> entry.series() == SectionSeries.U || entry.series() == SectionSeries.I)
                .filter(entry -> name.figures().size() == 1 && entry.startsAs(name))
                .skip(name.web() - 1L)
                .limit(1)
                .toList();
    }

    /** With no letters, as in {@code 2 x 1/4}, any series may match. */
    Stream<CatalogEntry> matching(SectionName name) {
        Stream<CatalogEntry> pool =
                name.word().isEmpty() && !name.figures().isEmpty() ? entries.stream() : ofSeries(name);
        if (name.figures().isEmpty()) {
            return pool;
        }
        return pool.filter(entry -> entry.startsAs(name));
    }

    /** Returns the rows that the name means, then those that it is the start of, then the nearest in size. */
    Stream<CatalogEntry> likely(String typed, SectionName name) {
        List<CatalogEntry> pool = SectionSeries.called(name.word()).isEmpty()
                ? entries
                : ofSeries(name).toList();
        String start = squeezed(name.count() == null ? typed : typed.strip().substring(1));
        Stream<CatalogEntry> byText =
                pool.stream().filter(entry -> squeezed(entry.designation()).startsWith(start));
        if (name.figures().isEmpty()) {
            return Stream.concat(byText, ofSeries(name)).distinct();
        }
        // W 200 x 53 is likely HP 200 x 53.
        List<CatalogEntry> kin = entries.stream()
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

    private Stream<CatalogEntry> ofSeries(SectionName name) {
        return SectionSeries.called(name.word()).stream()
                .flatMap(series -> bySeries.getOrDefault(series, List.of()).stream());
    }

    private static String squeezed(String text) {
        return PUNCTUATION.matcher(text).replaceAll("").replace(',', '.').toUpperCase(Locale.ROOT);
    }
}
