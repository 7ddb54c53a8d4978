package tirante.engine.catalog;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import tirante.engine.member.Limits;
import tirante.engine.member.Shape;
import tirante.engine.text.Typography;

/**
 * A section's name taken apart.
 *
 * @param count the number before the letters, when there is one
 * @param word the letters, in capitals and without spaces
 * @param figures as many as could be read
 * @param whole whether nothing was left unread
 * @param web 1 or 2 for the trade's "1ª alma" and "2ª alma" of a channel or an I, and otherwise 0
 */
record SectionName(
        @Nullable Integer count, String word, List<NameFigure> figures, boolean whole, int web, boolean welded) {
    private static final Pattern NAME = Pattern.compile("(?:(\\d) ?X? ?(?=[A-WYZØ\\[∟∠]))?([A-WYZØ\\[∟∠ ._-]*)(.*)");
    private static final Pattern WEB = Pattern.compile("[ X,(-]*([12]) ?[AO°]?\\.? ?ALMA\\)?$");
    private static final Pattern DIAMETER_SIGN = Pattern.compile("[⌀∅Φ]");
    private static final Pattern FILLER = Pattern.compile("PERFIL|PERFIS|[ ._-]");
    private static final Pattern TIMES = Pattern.compile("[X×*#]");
    private static final Pattern MARK_BEFORE_FRACTION = Pattern.compile("(\\d)\" ?(\\d{1,2}/\\d{1,2})\"?(?= ?[X×*#])");
    /** Gerdau's tables mark the W and HP shapes that are as wide as deep. */
    private static final Pattern H_MARK = Pattern.compile(" ?\\(H\\)$");

    static SectionName parse(String typed) {
        String kept = typed.length() > Limits.NAME_CHARACTERS ? "" : typed;
        String text = Typography.plain(kept).toUpperCase(Locale.ROOT);
        text = DIAMETER_SIGN.matcher(text).replaceAll("Ø");
        text = H_MARK.matcher(text).replaceAll("");
        boolean welded = text.endsWith("ERW");
        text = text.replaceFirst(" ?ERW$", "").replaceFirst(" ?\\(BF ?(\\d+)\\)$", " X $1");
        text = MARK_BEFORE_FRACTION.matcher(text).replaceAll("$1 $2\"");
        Matcher web = WEB.matcher(text);
        int webNumber = web.find() ? Integer.parseInt(web.group(1)) : 0;
        Matcher name = NAME.matcher(webNumber == 0 ? text : text.substring(0, web.start()));
        if (!name.matches()) {
            return new SectionName(null, "", List.of(), false, 0, false);
        }
        String[] pieces = TIMES.split(name.group(3), -1);
        List<NameFigure> figures = Arrays.stream(pieces)
                .map(NameFigure::parse)
                .takeWhile(Optional::isPresent)
                .map(Optional::orElseThrow)
                .toList();
        return new SectionName(
                name.group(1) == null ? null : Integer.valueOf(name.group(1)),
                FILLER.matcher(name.group(2)).replaceAll(""),
                figures,
                figures.size() == pieces.length,
                webNumber,
                welded);
    }

    /**
     * Returns the figures in the order of a series' designations: an equal side once, and a tube's longer side first.
     */
    List<NameFigure> figuresFor(SectionSeries series) {
        if (figures.size() == 3
                && series.equalSided()
                && figures.get(0).value() == figures.get(1).value()) {
            return figures.subList(1, 3);
        }
        return series.turns() && shorterSideFirst() ? List.of(figures.get(1), figures.get(0), figures.get(2)) : figures;
    }

    boolean shorterSideFirst() {
        return figures.size() == 3 && figures.get(0).value() < figures.get(1).value();
    }

    /** A plate is cut to any size, so {@code CH 100 x 16} needs no table. The smaller figure is the thickness. */
    Optional<Shape> plate() {
        if (!whole
                || web != 0
                || figures.size() != 2
                || !List.of("CH", "CHAPA", "CHAPAS", "PL", "PLATE").contains(word)) {
            return Optional.empty();
        }
        List<NameFigure> sorted = figures.stream()
                .sorted(Comparator.comparingDouble(NameFigure::size))
                .toList();
        NameFigure thin = sorted.get(0);
        NameFigure wide = sorted.get(1);
        // In CH 4 x 1/2" the 4 may be inches.
        boolean unclear = thin.marked() == NameFigure.Marked.NOTHING
                && wide.marked() == NameFigure.Marked.INCHES
                && wide.value() <= 1;
        return unclear || thin.size() < Limits.SMALLEST || wide.size() > Limits.DIMENSION
                ? Optional.empty()
                : Optional.of(new Shape.Plate(wide.size(), thin.size()));
    }
}
