package tirante.engine.catalog;

import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import tirante.engine.member.Shape;
import tirante.engine.member.Shapes;
import tirante.engine.text.InvalidInputException;
import tirante.engine.text.Message;

/** Says why a name means no section, and what to write. */
final class NameRefusal {
    private static final int OFFERED = 4;
    /** Sheet is sold by gauge numbers, so {@code #14} may be 2 mm. Plates of 8, 10, 16 and 19 mm are written so too. */
    private static final Pattern WALL_GAUGE = Pattern.compile("# ?(?:[7-9]|1\\d|2[0-6])$");

    private static final Pattern PLATE_GAUGE = Pattern.compile("^\\d? ?# (?:1[1-4]|18)(?![\\d.,/\"]| ?MM)");

    private static final Pattern RUN_TOGETHER = Pattern.compile("(?<![\\d.,])[1-9][1357]/[248](?!\\d)");

    private NameRefusal() {}

    static InvalidInputException of(String key, Object... arguments) {
        return InvalidInputException.of("section.catalog", "input.section." + key, arguments);
    }

    /** Returns the key of the reason why Tirante cannot check a section that fits no row, if there is one. */
    static Optional<String> outOfScope(SectionName name) {
        if (ColdFormed.isNamedBy(name)) {
            return Optional.of("cold-formed");
        }
        return name.pair() && name.mayBe(Shape.Kind.I) ? Optional.of("pair-of-i") : Optional.empty();
    }

    /** Returns the key of what reads two ways in a name that fits no standard row, if anything does. */
    static Optional<String> doubt(SectionName name) {
        Pattern gauge = SectionWords.PLATE.contains(name.word()) ? PLATE_GAUGE : WALL_GAUGE;
        if (gauge.matcher(name.remarks().rest()).find()) {
            return Optional.of("gauge");
        }
        if (RUN_TOGETHER.matcher(name.remarks().rest()).find() && !name.whole()) {
            return Optional.of("fraction");
        }
        if (StatedTube.isPipeSize(name)) {
            return Optional.of("pipe");
        }
        if (StatedShape.lacksAUnit(name)) {
            return Optional.of("unit");
        }
        return StatedShape.mayPutFlangeFirst(name) ? Optional.of("web-first") : Optional.empty();
    }

    static InvalidInputException ambiguous(String typed, SectionName name, List<CatalogEntry> rows) {
        return of("ambiguous", typed, listed(name, rows.stream()));
    }

    static InvalidInputException unknown(String typed, SectionName name) {
        if (name.whole() && StatedTube.isRoundOrSquare(name)) {
            return of(
                    "round-or-square",
                    typed,
                    name.figures().get(0).size(),
                    name.figures().get(1).size());
        }
        String nearest = listed(name, NameIndex.likely(typed, name).limit(OFFERED));
        if (nearest.isEmpty()) {
            return of("unreadable", typed);
        }
        Shape.Kind kind =
                NameIndex.likely(typed, name).findFirst().orElseThrow().series().kind();
        return of(
                "unknown",
                typed,
                nearest,
                Message.of("shape.prefix." + kind.key()),
                String.join(" x ", Shapes.dimensionNames(kind)));
    }

    /** Returns a row's designation, as a pair if the name is of one. */
    static String offer(SectionName name, CatalogEntry row) {
        return (name.pair() && row.series().kind().pairs() ? "2" : "") + row.designation();
    }

    private static String listed(SectionName name, Stream<CatalogEntry> rows) {
        return rows.map(row -> offer(name, row)).collect(Collectors.joining("; "));
    }
}
