package tirante.engine.catalog;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.apache.commons.csv.CSVRecord;
import tirante.engine.member.Shape;
import tirante.engine.section.Geometry;
import tirante.engine.section.Profile;
import tirante.engine.section.SectionProperties;
import tirante.engine.section.TabledProperties;
import tirante.engine.text.TypedUnit;

/** Turns the section tables into profiles. Bars and tubes list only dimensions, so their properties are computed. */
final class CatalogTables {
    /** The published rz of these is 6 % and 11 % above what the geometry allows, which would understate slenderness. */
    private static final Set<String> COMPUTED_RZ = Set.of("L 7/8\" x 1/8\"", "L 7/8\" x 3/16\"");
    /** Welded shapes with flanges this thick are published with an Ix over 2 % above that of their plates. */
    private static final double MISPRINTED_FLANGE = 6.3;

    private static final double MM4_PER_CM4 = 1e4;
    private static final double MM6_PER_CM6 = 1e6;

    private CatalogTables() {}

    /** Returns the rows of a series, in the order of its file. */
    static List<Profile> read(SectionSeries series) {
        return switch (series) {
            case L -> rows("angles-equal", series, CatalogTables::equalAngle);
            case L_UNEQUAL -> rows("angles-unequal", series, CatalogTables::unequalAngle);
            case U -> rows("channels", series, row -> rolled(row, Shape.Kind.CHANNEL, cm(row, "x"), inertias(row)));
            case I -> rows("i-standard", series, row -> rolledI(row, inertias(row)));
            case W, HP -> wideFlanges(series);
            case CS, CVS, VS -> rows("i-welded", series, CatalogTables::weldedI);
            case T -> rows("tees", series, row -> rolled(row, Shape.Kind.TEE, cm(row, "y"), inertias(row)));
            case TC -> rows("tubes-round", series, CatalogTables::roundTube);
            case TC_WELDED -> rows("tubes-welded-round", series, CatalogTables::roundTube);
            case TQ, TR -> rows("tubes-rect", series, CatalogTables::rectTube);
            case TQ_WELDED, TR_WELDED -> rows("tubes-welded-rect", series, CatalogTables::rectTube);
            case BC -> rows("flat-bars", series, row -> computed(row, new Shape.Plate(mm(row, "b"), mm(row, "t"))));
            case BR -> rows("round-bars", series, row -> computed(row, new Shape.RoundBar(mm(row, "d"))));
        };
    }

    private static Profile equalAngle(CSVRecord row) {
        Shape shape = new Shape.Angle(mm(row, "b"), mm(row, "b"), mm(row, "t"));
        double rz = COMPUTED_RZ.contains(designation(row))
                ? Geometry.of(shape).properties().rmin()
                : cm(row, "rz");
        return tabled(
                row,
                shape,
                new SectionProperties(area(row), cm(row, "x"), cm(row, "rx"), cm(row, "rx"), rz),
                new TabledProperties(true, cm4(row, "ix"), cm4(row, "ix"), null, null, null, null));
    }

    /** The file's axes are those of an angle connected by its long leg. */
    private static Profile unequalAngle(CSVRecord row) {
        return tabled(
                row,
                new Shape.Angle(mm(row, "b"), mm(row, "b2"), mm(row, "t")),
                new SectionProperties(area(row), cm(row, "x"), cm(row, "rx"), cm(row, "ry"), cm(row, "rz")),
                new TabledProperties(true, cm4(row, "ix"), cm4(row, "iy"), null, null, null, cm(row, "y")));
    }

    private static List<Profile> wideFlanges(SectionSeries series) {
        Map<String, CSVRecord> extras = rows("w-hp-extra", series, row -> row).stream()
                .collect(Collectors.toMap(CatalogTables::designation, row -> row));
        return rows("w-hp", series, row -> {
            CSVRecord extra = Objects.requireNonNull(extras.get(designation(row)));
            double cw = number(extra, "cw_cm6") * MM6_PER_CM6;
            return rolledI(
                    row,
                    new TabledProperties(
                            true, cm4(row, "ix"), cm4(row, "iy"), cm4(extra, "j"), cw, mm(extra, "h"), null));
        });
    }

    private static Profile rolledI(CSVRecord row, TabledProperties tabled) {
        return rolled(row, Shape.Kind.I, mm(row, "d") / 2, tabled);
    }

    private static Profile rolled(CSVRecord row, Shape.Kind kind, double centroid, TabledProperties tabled) {
        return tabled(row, flanged(row, kind), principal(row, centroid, cm(row, "rx")), tabled);
    }

    private static Profile weldedI(CSVRecord row) {
        Shape.Flanged shape = flanged(row, Shape.Kind.I);
        SectionProperties plates = Geometry.of(shape).properties();
        boolean misprinted = shape.tf() == MISPRINTED_FLANGE;
        double rx = misprinted ? plates.rx() : cm(row, "rx");
        double ix = misprinted ? plates.area() * rx * rx : cm4(row, "ix");
        return tabled(
                row,
                shape,
                principal(row, shape.d() / 2, rx),
                new TabledProperties(false, ix, cm4(row, "iy"), null, null, null, null));
    }

    private static Shape.Flanged flanged(CSVRecord row, Shape.Kind kind) {
        return new Shape.Flanged(kind, mm(row, "d"), mm(row, "bf"), mm(row, "tw"), mm(row, "tf"));
    }

    private static SectionProperties principal(CSVRecord row, double centroid, double rx) {
        double ry = cm(row, "ry");
        return new SectionProperties(area(row), centroid, rx, ry, Math.min(rx, ry));
    }

    private static TabledProperties inertias(CSVRecord row) {
        return new TabledProperties(true, cm4(row, "ix"), cm4(row, "iy"), null, null, null, null);
    }

    private static Profile roundTube(CSVRecord row) {
        return computed(row, new Shape.RoundTube(mm(row, "d"), mm(row, "t")));
    }

    private static Profile rectTube(CSVRecord row) {
        return computed(row, new Shape.RectTube(mm(row, "h"), mm(row, "b"), mm(row, "t")));
    }

    private static Profile tabled(CSVRecord row, Shape shape, SectionProperties properties, TabledProperties tabled) {
        return new Profile(designation(row), shape, properties, tabled, number(row, "mass_kg_m"), 1, 0, false);
    }

    private static Profile computed(CSVRecord row, Shape shape) {
        return Profile.computed(designation(row), shape);
    }

    private static String designation(CSVRecord row) {
        return row.get("designation");
    }

    private static double mm(CSVRecord row, String name) {
        return number(row, name + "_mm");
    }

    private static double cm(CSVRecord row, String name) {
        return TypedUnit.CM.convert(number(row, name + "_cm"), TypedUnit.MM);
    }

    private static double cm4(CSVRecord row, String name) {
        return number(row, name + "_cm4") * MM4_PER_CM4;
    }

    private static double area(CSVRecord row) {
        return TypedUnit.CM2.convert(number(row, "area_cm2"), TypedUnit.MM2);
    }

    private static double number(CSVRecord row, String column) {
        return Double.parseDouble(row.get(column));
    }

    /** Reads the rows of a file whose designations start with the series' letters. */
    private static <T> List<T> rows(String table, SectionSeries series, Function<CSVRecord, T> reader) {
        return CatalogFiles.rows(table, row -> row).stream()
                .filter(row -> designation(row).startsWith(series.letters() + " "))
                .map(reader)
                .toList();
    }
}
