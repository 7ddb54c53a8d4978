package tirante.engine.catalog;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import tirante.engine.section.Profile;

/**
 * The rows of one series. Each is read when it is first needed, so a start pays for no table that nobody uses.
 *
 * @param entries in the order of the file
 */
record SeriesTable(List<CatalogEntry> entries, List<Profile> lightestFirst, Map<String, CatalogEntry> byDesignation) {
    private static final Map<SectionSeries, SeriesTable> READ = new ConcurrentHashMap<>();

    static SeriesTable of(SectionSeries series) {
        return READ.computeIfAbsent(series, SeriesTable::read);
    }

    private static SeriesTable read(SectionSeries series) {
        List<Profile> rows = CatalogTables.read(series);
        List<CatalogEntry> entries =
                rows.stream().map(row -> CatalogEntry.of(series, row)).toList();
        return new SeriesTable(
                entries,
                rows.stream().sorted(Comparator.comparingDouble(Profile::mass)).toList(),
                entries.stream().collect(Collectors.toUnmodifiableMap(CatalogEntry::designation, entry -> entry)));
    }
}
