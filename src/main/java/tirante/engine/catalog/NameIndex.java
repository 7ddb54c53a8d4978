package tirante.engine.catalog;

import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Finds the rows of the catalogue that a typed name means, or is near. */
final class NameIndex {
    private static final Pattern PUNCTUATION = Pattern.compile("[ \"]");
    private static final List<SectionSeries> STANDARD =
            Stream.of(SectionSeries.values()).filter(SectionSeries::standard).toList();

    private NameIndex() {}

    /** Returns the row with exactly this designation. Only a name that ends as a welded tube's opens their tables. */
    static Optional<CatalogEntry> designated(String designation) {
        return Stream.of(SectionSeries.values())
                .filter(series -> designation.startsWith(series.letters() + " "))
                .filter(series -> designation.endsWith("ERW")
                        == (series.welded() && series.kind().isTube()))
                .flatMap(series ->
                        Stream.ofNullable(SeriesTable.of(series).byDesignation().get(designation)))
                .findFirst();
    }

    /** Returns the rows of the standard series that a name could stand for. */
    static List<CatalogEntry> standard(SectionName name) {
        int web = name.remarks().web();
        if (web == 0) {
            return called(name, SectionSeries::standard);
        }
        return rows(name.series().stream().filter(series -> series == SectionSeries.U || series == SectionSeries.I))
                .filter(entry -> name.whole() && name.figures().size() == 1 && entry.startsAs(name))
                .skip(web - 1L)
                .limit(1)
                .toList();
    }

    /** Returns the rows of the other series that a name could stand for. */
    static List<CatalogEntry> further(SectionName name) {
        return name.remarks().web() == 0 ? called(name, series -> !series.standard()) : List.of();
    }

    /** With no letters, as in {@code 2 x 1/4}, any series may match. */
    static Stream<CatalogEntry> matching(SectionName name) {
        boolean anySeries = name.word().isEmpty() && !name.figures().isEmpty();
        return rows(anySeries ? Stream.of(SectionSeries.values()) : name.series().stream())
                .filter(entry -> entry.startsAs(name));
    }

    /** Returns the rows that the name means, then those that it is the start of, then the nearest in size. */
    static Stream<CatalogEntry> likely(String typed, SectionName name) {
        boolean plate = SectionWords.PLATE.contains(name.word());
        Collection<SectionSeries> among =
                plate ? List.of(SectionSeries.BC) : name.series().isEmpty() ? STANDARD : name.series();
        List<CatalogEntry> pool = rows(among.stream()).toList();
        String start = squeezed(name.count() == null ? typed : typed.strip().substring(1));
        Stream<CatalogEntry> byText =
                pool.stream().filter(entry -> squeezed(entry.designation()).startsWith(start));
        if (name.figures().isEmpty()) {
            return Stream.concat(byText, rows(name.series().stream())).distinct();
        }
        // Under letters that no table has, such as IPE, a row of like size would be another shape.
        if (!plate && name.series().isEmpty() && !name.word().isEmpty()) {
            return Stream.empty();
        }
        // W 200 x 53 is likely HP 200 x 53.
        Stream<CatalogEntry> kin = rows(STANDARD.stream().filter(series -> name.mayBe(series.kind())))
                .filter(entry -> entry.isCalled(name));
        return Stream.of(
                        standard(name).stream(),
                        kin,
                        pool.stream().filter(entry -> entry.isCalled(name)),
                        pool.stream().filter(entry -> entry.startsAs(name) && name.whole()),
                        byText,
                        pool.stream().sorted(Comparator.comparingDouble(entry -> entry.distance(name))))
                .flatMap(Function.identity())
                .distinct();
    }

    static Stream<CatalogEntry> rows(Stream<SectionSeries> series) {
        return series.flatMap(each -> SeriesTable.of(each).entries().stream());
    }

    private static List<CatalogEntry> called(SectionName name, Predicate<SectionSeries> among) {
        return rows(name.series().stream().filter(series -> name.whole() && among.test(series)))
                .filter(entry -> entry.isCalled(name))
                .toList();
    }

    private static String squeezed(String text) {
        return PUNCTUATION.matcher(text).replaceAll("").replace(',', '.').toUpperCase(Locale.ROOT);
    }
}
