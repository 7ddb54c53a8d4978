package tirante.engine.design;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import tirante.engine.catalog.Catalog;
import tirante.engine.catalog.CatalogFiles;
import tirante.engine.catalog.SectionSeries;
import tirante.engine.catalog.Steels;
import tirante.engine.member.Shape;
import tirante.engine.member.material.Steel;
import tirante.engine.section.Profile;

/** Says which sections of the catalogue a search offers for a shape. */
public final class Families {
    private static final Set<String> LISTED =
            Set.copyOf(CatalogFiles.rows("common-stock", row -> row.get("designation")));

    /** The mills roll many walls, and these are the ones that are also common as plate and coil. */
    private static final Set<Double> WELDED_TUBE_WALLS = Set.of(3.0, 3.75, 4.75, 6.3, 8.0, 9.5);

    private static final Map<Choice, List<Profile>> CHOSEN = new ConcurrentHashMap<>();

    /** How a section is made or measured. A structure does not mix sections that differ in this. */
    public enum Line {
        /** Rolled shapes and bars, inch angles and seamless tubes. */
        STANDARD,
        METRIC_ANGLES,
        /** I shapes built of three plates, and tubes with a seam. */
        WELDED;

        public static Line of(Profile section) {
            String designation = section.designation();
            if (section.kind() == Shape.Kind.ANGLE && designation != null) {
                return designation.contains("\"") ? STANDARD : METRIC_ANGLES;
            }
            return Catalog.seriesOf(section).filter(SectionSeries::welded).isPresent() ? WELDED : STANDARD;
        }
    }

    private record Choice(
            Shape.Kind shape, Stock stock, @Nullable Line line) {}

    private Families() {}

    /**
     * Returns the sections to try, lightest first.
     *
     * @param line keeps the search to one line, unless a tube's steel is made only in the other
     */
    public static List<Profile> of(Shape.Kind shape, Steel steel, Stock stock, @Nullable Line line) {
        String name = steel instanceof Steel.Named named && shape.isTube()
                ? Steels.find(named.name()).map(Steels.Grade::name).orElse("")
                : "";
        Line kept = line;
        if (name.startsWith("VMB")) {
            kept = Line.STANDARD;
        } else if (name.startsWith("NBR8261")) {
            kept = Line.WELDED;
        } else if (line == null && stock == Stock.COMMON) {
            kept = name.startsWith("A500") ? Line.WELDED : Line.STANDARD;
        }
        return CHOSEN.computeIfAbsent(new Choice(shape, stock, kept), Families::choose);
    }

    private static List<Profile> choose(Choice choice) {
        return SectionSeries.of(choice.shape).stream()
                .filter(series -> choice.line == null || series.welded() == (choice.line == Line.WELDED))
                .flatMap(series -> Catalog.series(series).stream()
                        .filter(section -> choice.line == null || Line.of(section) == choice.line)
                        .filter(section -> choice.stock == Stock.ALL || isCommon(series, section)))
                .sorted(Comparator.comparingDouble(Profile::mass))
                .toList();
    }

    private static boolean isCommon(SectionSeries series, Profile section) {
        return switch (series) {
            case L -> LISTED.contains(section.designation()) || Line.of(section) == Line.METRIC_ANGLES;
            case BC, BR -> LISTED.contains(section.designation());
            case TC_WELDED, TQ_WELDED, TR_WELDED ->
                WELDED_TUBE_WALLS.contains(section.shape().dimensions().get("t"));
            case U, W, HP, T, TC, TQ, TR, CS, CVS, VS -> true;
            // No Brazilian mill tables unequal angles, and the old I has narrow, tapered flanges.
            case L_UNEQUAL, I -> false;
        };
    }
}
