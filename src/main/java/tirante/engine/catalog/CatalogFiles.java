package tirante.engine.catalog;

import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;

/** Reads the files of {@code data/catalog}, which are CSV with a header. */
public final class CatalogFiles {
    private static final CSVFormat FORMAT =
            CSVFormat.RFC4180.builder().setHeader().get();

    private CatalogFiles() {}

    public static <T> List<T> rows(String table, Function<CSVRecord, T> reader) {
        String file = "/data/catalog/" + table + ".csv";
        try (InputStream in = Objects.requireNonNull(CatalogFiles.class.getResourceAsStream(file), file);
                CSVParser rows = FORMAT.parse(new InputStreamReader(in, StandardCharsets.UTF_8))) {
            return rows.stream().map(reader).toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
