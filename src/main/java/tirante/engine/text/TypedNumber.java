package tirante.engine.text;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A number as someone typed it: with either decimal mark, thousands marks, a fraction of an inch, or a unit.
 *
 * @param readings are in the unit asked for: one when the text is clear, none when it is no number, and two, the lesser
 *     in size first, when it could be read two ways
 * @param problem is what to tell the user, unless there is exactly one reading
 */
public record TypedNumber(List<Double> readings, @Nullable Message problem) {
    private static final int LONGEST = 40;
    private static final Pattern PARTS =
            Pattern.compile("([+-]?) ?([\\d.,][\\d.,/ -]*?)([eE][+-]?\\d{1,2})? ?([\"a-zA-Z].*)?");
    private static final Pattern FRACTION =
            Pattern.compile("(?:(\\d{1,3})(?:[ .-]| - |\\. ))?(\\d{1,2}) ?/ ?([1-9]\\d?)");
    private static final Pattern UNGROUPED = Pattern.compile("\\d+[.,]?\\d*|[.,]\\d+");
    private static final Pattern GROUPED =
            Pattern.compile("([1-9]\\d{0,2}([., ])\\d{3}(?:\\2\\d{3})*)(?:(?!\\2)[.,](\\d+))?");
    private static final Pattern TWO_WAYS = Pattern.compile("-?[1-9]\\d{0,2}[.,]\\d{3}");
    private static final Pattern SUPERSCRIPT_ON_DIGIT = Pattern.compile("\\d[¹²³⁰-⁹]");

    /** Returns the number in {@code unit}, or throws an {@link InvalidInputException} that names {@code field}. */
    public static double parse(String text, TypedUnit unit, String field) {
        TypedNumber number = read(text, unit);
        if (number.problem != null) {
            throw new InvalidInputException(List.of(new FieldError(field, number.problem)));
        }
        return number.value();
    }

    public static TypedNumber read(String text, TypedUnit unit) {
        return read(text, unit, null);
    }

    /**
     * Reads a number.
     *
     * @param unit is that of the field: a number without a unit is in it, and one with a unit is converted to it
     * @param decimalMark is given when the rest of a file has settled it. It decides only what reads two ways
     */
    public static TypedNumber read(String text, TypedUnit unit, @Nullable Character decimalMark) {
        Matcher parts = parts(text);
        if (parts == null) {
            return unreadable();
        }
        String digits = parts.group(2).strip();
        boolean fraction = digits.contains("/");
        String suffix = parts.group(4);
        TypedUnit implied = fraction && unit == TypedUnit.MM ? TypedUnit.INCH : unit;
        TypedUnit typed = suffix == null ? implied : TypedUnit.of(suffix).orElse(null);
        if (typed == null) {
            return unreadable();
        }
        if (!typed.convertsTo(unit)) {
            return refused(
                    unit == TypedUnit.NONE
                            ? Message.of("input.number.no-unit")
                            : Message.of("input.number.wrong-unit", typed.symbol(), unit.symbol()));
        }
        String exponent = Objects.requireNonNullElse(parts.group(3), "");
        List<Double> sizes;
        if (fraction) {
            sizes = exponent.isEmpty() && (typed == TypedUnit.INCH || typed == TypedUnit.NONE)
                    ? fraction(digits)
                    : List.of();
        } else {
            // Nobody groups thousands of inches, or a mantissa.
            sizes = decimal(digits, exponent, typed == TypedUnit.INCH || !exponent.isEmpty(), decimalMark);
        }
        int sign = parts.group(1).equals("-") ? -1 : 1;
        return of(
                sizes.stream()
                        .map(size -> typed.convert(sign * size, unit) + 0.0)
                        .toList(),
                text,
                digits);
    }

    /** Returns the decimal mark that this text proves: {@code 6,35} and {@code 1.234.567} both prove the comma. */
    public static Optional<Character> decimalMarkOf(String text) {
        Matcher parts = parts(text);
        String digits = parts == null ? "" : parts.group(2).strip();
        int last = Math.max(digits.lastIndexOf('.'), digits.lastIndexOf(','));
        if (parts == null
                || last < 0
                || decimal(digits, "", parts.group(3) != null, null).size() != 1) {
            return Optional.empty();
        }
        char mark = digits.charAt(last);
        boolean groupsThousands = digits.indexOf(mark) != last;
        return Optional.of(groupsThousands ? (mark == '.' ? ',' : '.') : mark);
    }

    /** Returns text that reads back as exactly this value with no question, so 1.234 gets a fourth decimal. */
    public static String write(double value, Language language) {
        String text =
                BigDecimal.valueOf(value).stripTrailingZeros().toPlainString().replace('.', language.decimalMark());
        return TWO_WAYS.matcher(text).matches() ? text + "0" : text;
    }

    /** Returns the one reading. Call it only when there is no problem. */
    public double value() {
        if (problem != null) {
            throw new IllegalStateException(problem.in(Language.ENGLISH));
        }
        return readings.get(0);
    }

    private static @Nullable Matcher parts(String text) {
        if (text.strip().length() > LONGEST
                || SUPERSCRIPT_ON_DIGIT.matcher(text).find()) {
            return null;
        }
        Matcher parts = PARTS.matcher(Typography.plain(text));
        return parts.matches() ? parts : null;
    }

    private static List<Double> fraction(String digits) {
        Matcher fraction = FRACTION.matcher(digits);
        if (!fraction.matches()) {
            return List.of();
        }
        double part = Double.parseDouble(fraction.group(2)) / Double.parseDouble(fraction.group(3));
        // 11/2 is more likely a slip for 1 1/2 than eleven halves.
        return part >= 1
                ? List.of()
                : List.of(fraction.group(1) == null ? part : Integer.parseInt(fraction.group(1)) + part);
    }

    private static List<Double> decimal(
            String digits, String exponent, boolean neverGrouped, @Nullable Character decimalMark) {
        List<Double> sizes = new ArrayList<>();
        if (UNGROUPED.matcher(digits).matches()) {
            sizes.add(Double.parseDouble(digits.replace(',', '.') + exponent));
        }
        Matcher grouped = GROUPED.matcher(digits);
        if (!neverGrouped && grouped.matches()) {
            String whole = grouped.group(1).replace(grouped.group(2), "");
            sizes.add(Double.parseDouble(whole + "." + Objects.requireNonNullElse(grouped.group(3), "0")));
        }
        if (sizes.size() == 2 && decimalMark != null) {
            return List.of(sizes.get(digits.indexOf(decimalMark) >= 0 ? 0 : 1));
        }
        return sizes;
    }

    private static TypedNumber of(List<Double> readings, String text, String digits) {
        if (readings.size() < 2) {
            return readings.isEmpty() ? unreadable() : new TypedNumber(readings, null);
        }
        String typed = text.strip();
        String thousands = typed.replace(digits, digits.replace(".", "").replace(",", ""));
        return new TypedNumber(
                readings, Message.of("input.number.two-ways", typed, thousands, typed.replace(digits, digits + "0")));
    }

    private static TypedNumber unreadable() {
        return refused(Message.of("input.number.unreadable"));
    }

    private static TypedNumber refused(Message problem) {
        return new TypedNumber(List.of(), problem);
    }
}
