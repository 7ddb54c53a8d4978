package tirante.engine.catalog;

import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import tirante.engine.member.Shape;
import tirante.engine.section.Geometry;
import tirante.engine.section.Profile;
import tirante.engine.section.SectionProperties;
import tirante.engine.text.TypedUnit;

/** Reads the files of {@code data/catalog}. Bars and tubes list only dimensions, so their properties are computed. */
final class CatalogTables {
    /** The published rz of these is 6 % and 11 % above what the geometry allows, which would understate slenderness. */
    private static final Set<String> COMPUTED_RZ = Set.of("L 7/8\" x 1/8\"", "L 7/8\" x 3/16\"");

    private static final CSVFormat FORMAT =
            CSVFormat.RFC4180.builder().setHeader().get();

    private CatalogTables() {}

    static List<Profile> read() {
        return Stream.of(
                        rows("angles-equal", CatalogTables::angle),
                        rows("channels", row -> flanged(row, Shape.Kind.CHANNEL, cm(row, "x"))),
                        rows("i-standard", CatalogTables::symmetric),
                        rows("w-hp", CatalogTables::symmetric),
                        rows("tees", row -> flanged(row, Shape.Kind.TEE, cm(row, "y"))),
                        rows("tubes-round", row -> computed(row, new Shape.RoundTube(mm(row, "d"), mm(row, "t")))),
                        rows(
                                "tubes-rect",
                                row -> computed(row, new Shape.RectTube(mm(row, "h"), mm(row, "b"), mm(row, "t")))),
                        rows("flat-bars", row -> computed(row, new Shape.Plate(mm(row, "b"), mm(row, "t")))),
                        rows("round-bars", row -> computed(row, new Shape.RoundBar(mm(row, "d")))))
                .flatMap(List::stream)
                .toList();
    }

    private static Profile angle(CSVRecord row) {
        Shape shape = new Shape.Angle(mm(row, "b"), mm(row, "b"), mm(row, "t"));
        double rz = COMPUTED_RZ.contains(row.get("designation"))
                ? Geometry.of(shape).properties().rmin()
                : cm(row, "rz");
        return tabled(row, shape, new SectionProperties(area(row), cm(row, "x"), cm(row, "rx"), cm(row, "rx"), rz));
    }

    private static Profile symmetric(CSVRecord row) {
        return flanged(row, Shape.Kind.I, mm(row, "d") / 2);
    }

    private static Profile flanged(CSVRecord row, Shape.Kind kind, double centroid) {
        Shape shape = new Shape.Flanged(kind, mm(row, "d"), mm(row, "bf"), mm(row, "tw"), mm(row, "tf"));
        double rx = cm(row, "rx");
        double ry = cm(row, "ry");
        return tabled(row, shape, new SectionProperties(area(row), centroid, rx, ry, Math.min(rx, ry)));
    }

    private static Profile tabled(CSVRecord row, Shape shape, SectionProperties properties) {
        return new Profile(row.get("designation"), shape, properties, Double.parseDouble(row.get("mass_kg_m")), 1, 0);
    }

    private static Profile computed(CSVRecord row, Shape shape) {
        return Profile.computed(row.get("designation"), shape);
    }

    private static double mm(CSVRecord row, String name) {
        return Double.parseDouble(row.get(name + "_mm"));
    }

    private static double cm(CSVRecord row, String name) {
        return TypedUnit.CM.convert(Double.parseDouble(row.get(name + "_cm")), TypedUnit.MM);
    }

    private static double area(CSVRecord row) {
        return TypedUnit.CM2.convert(Double.parseDouble(row.get("area_cm2")), TypedUnit.MM2);
    }

    private static List<Profile> rows(String table, Function<CSVRecord, Profile> reader) {
        String file = "/data/catalog/" + table + ".csv";
        try (InputStream in = Objects.requireNonNull(CatalogTables.class.getResourceAsStream(file), file);
                CSVParser rows = FORMAT.parse(new InputStreamReader(in, StandardCharsets.UTF_8))) {
            return rows.stream().map(reader).toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
