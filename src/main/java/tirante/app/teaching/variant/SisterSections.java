package tirante.app.teaching.variant;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import tirante.engine.catalog.Catalog;
import tirante.engine.nbr8800.Calculation;
import tirante.engine.section.Profile;

/** The catalogue's sections of one nominal size, whose names differ only in the last figure: a thickness or a mass. */
final class SisterSections {
    private static final String BY = " x ";
    private static final double LIGHTEST = 0.6;
    private static final double HEAVIEST = 1.7;
    private static final Pattern FIGURE = Pattern.compile("\\d[\\d./]*");

    private SisterSections() {}

    /** Returns the designations near the member's own, which is among them, or none if it has no sister. */
    static List<String> of(Calculation calculation) {
        String own = calculation.profile().designation();
        if (own == null || !own.contains(BY)) {
            return List.of();
        }
        List<Profile> sisters = Catalog.seriesOf(calculation.profile()).map(Catalog::series).orElse(List.of()).stream()
                .filter(other ->
                        withoutLastFigure(String.valueOf(other.designation())).equals(withoutLastFigure(own)))
                .toList();
        double mass = sisters.stream()
                .filter(other -> own.equals(other.designation()))
                .mapToDouble(Profile::mass)
                .findFirst()
                .orElse(0);
        List<String> near = sisters.stream()
                .filter(other -> other.mass() >= LIGHTEST * mass && other.mass() <= HEAVIEST * mass)
                .map(other -> String.valueOf(other.designation()))
                .sorted()
                .toList();
        return near.size() > 1 ? near : List.of();
    }

    /** Returns the last figure of a designation, without an inch mark. */
    static String lastFigure(String designation) {
        List<String> figures = figures(designation);
        return figures.get(figures.size() - 1);
    }

    /** Returns a pattern for a designation's figures as a statement may write them. Group 1 is the last figure. */
    static Pattern asWritten(String designation) {
        List<String> figures = figures(designation).stream()
                .map(figure -> figure.contains("/") ? figure.replace(".", "[. -]") : withAnyZeros(figure))
                .toList();
        String by = "[\"”″]?\\h?[x×]\\h?";
        int last = figures.size() - 1;
        return Pattern.compile(
                "(?<![\\d/.,])" + String.join(by, figures.subList(0, last)) + by + "(" + figures.get(last)
                        + ")(?![\\d/]|[.,]\\d)",
                Pattern.CASE_INSENSITIVE);
    }

    private static String withAnyZeros(String figure) {
        String plain = new BigDecimal(figure).stripTrailingZeros().toPlainString();
        return plain.contains(".") ? plain.replace(".", "[.,]") + "0*" : plain + "(?:[.,]0+)?";
    }

    private static List<String> figures(String designation) {
        return Arrays.stream(designation.split(BY, -1))
                .flatMap(part -> FIGURE.matcher(part).results().limit(1))
                .map(MatchResult::group)
                .toList();
    }

    private static String withoutLastFigure(String designation) {
        int last = Math.max(0, designation.lastIndexOf(BY));
        return designation.substring(0, last)
                + FIGURE.matcher(designation.substring(last)).replaceFirst("");
    }
}
