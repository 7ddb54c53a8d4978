package tirante.engine.member.connection;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import tirante.engine.text.Decimals;
import tirante.engine.text.Language;

/**
 * A bolt's nominal size.
 *
 * @param name is written as in the document: {@code M16}, {@code 3/4} or {@code 1.1/8}
 * @param inch says whether it is of the inch series, whose holes differ
 */
public record BoltSize(String name, double diameter, boolean inch) {
    public static final double SMALLEST = 6;
    public static final double LARGEST = 64;

    private static final double INCH = 25.4;
    private static final Pattern METRIC = Pattern.compile("M? ?(\\d{1,2}(?:[.,]\\d{1,4})?) ?(?:MM)?");
    private static final Pattern FRACTION = Pattern.compile("(?:([12])[. -])?(\\d{1,2})/(2|4|8|16)\"?");
    private static final Pattern WHOLE_INCHES = Pattern.compile("([12])\"?");

    /** These are the usual inch sizes, smallest first. */
    public static final List<BoltSize> INCH_SERIES =
            series("1/2", "5/8", "3/4", "7/8", "1", "1.1/8", "1.1/4", "1.3/8", "1.1/2", "1.3/4", "2");

    /** These are the usual metric sizes, smallest first. */
    public static final List<BoltSize> METRIC_SERIES =
            series("M12", "M16", "M20", "M22", "M24", "M27", "M30", "M33", "M36", "M42", "M48");

    /** Returns nothing when the text is no size between 6 and 64 mm. */
    public static Optional<BoltSize> parse(String text) {
        String typed = text.strip().toUpperCase(Locale.ROOT);
        Matcher whole = WHOLE_INCHES.matcher(typed);
        if (whole.matches()) {
            return within(new BoltSize(whole.group(1), Integer.parseInt(whole.group(1)) * INCH, true));
        }
        Matcher fraction = FRACTION.matcher(typed);
        if (fraction.matches()) {
            double part = Double.parseDouble(fraction.group(2)) / Double.parseDouble(fraction.group(3));
            int inches = fraction.group(1) == null ? 0 : Integer.parseInt(fraction.group(1));
            String name = (inches == 0 ? "" : inches + ".") + fraction.group(2) + "/" + fraction.group(3);
            // 11/8 is more likely a slip for 1.1/8 than eleven eighths.
            return part < 1 ? within(new BoltSize(name, (inches + part) * INCH, true)) : Optional.empty();
        }
        Matcher metric = METRIC.matcher(typed);
        return metric.matches() ? metric(Double.parseDouble(metric.group(1).replace(',', '.'))) : Optional.empty();
    }

    public static Optional<BoltSize> metric(double diameter) {
        return within(new BoltSize("M" + Decimals.plain(diameter, Language.ENGLISH), diameter, false));
    }

    /** Returns the name as a drawing writes it, with its inch mark. */
    public String label() {
        return inch ? name + "\"" : name;
    }

    private static Optional<BoltSize> within(BoltSize size) {
        return size.diameter >= SMALLEST && size.diameter <= LARGEST ? Optional.of(size) : Optional.empty();
    }

    private static List<BoltSize> series(String... names) {
        return Arrays.stream(names).map(name -> parse(name).orElseThrow()).toList();
    }
}
