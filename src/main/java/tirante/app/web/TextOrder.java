package tirante.app.web;

import java.util.Comparator;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.Pattern;
import tirante.engine.text.Typography;

/** Orders names as people expect, and in the same way whichever database they came from. */
public final class TextOrder {
    /** Ignores case and accents, so that Água comes before beta, and beta before Zeta. */
    public static final Comparator<String> ALPHABETICAL =
            Comparator.comparing(text -> Typography.unaccented(text).toLowerCase(Locale.ROOT));

    /** Compares the dimensions in Portuguese section names by size: L 3/4", L 50, L 2.1/2", L 100. */
    public static final Comparator<String> BY_SIZE =
            Comparator.comparing(TextOrder::withSortableSizes).thenComparing(Comparator.naturalOrder());

    private static final Pattern DIMENSION =
            Pattern.compile("(?:(?:(\\d{1,6})\\.)?(\\d{1,6})/(\\d{1,6})|(\\d{1,6}(?:,\\d+)?))(\"?)");
    private static final double MM_IN_AN_INCH = 25.4;

    private TextOrder() {}

    /** Writes each dimension in hundredths of a millimetre, with leading zeros. */
    private static String withSortableSizes(String name) {
        return DIMENSION.matcher(name).replaceAll(dimension -> {
            double size = dimension.group(4) != null
                    ? Double.parseDouble(dimension.group(4).replace(',', '.'))
                    : Double.parseDouble(Objects.requireNonNullElse(dimension.group(1), "0"))
                            + Double.parseDouble(dimension.group(2)) / Double.parseDouble(dimension.group(3));
            String digits =
                    Long.toString(Math.round(100 * size * (dimension.group(5).isEmpty() ? 1 : MM_IN_AN_INCH)));
            return "0".repeat(Math.max(0, 10 - digits.length())) + digits;
        });
    }
}
