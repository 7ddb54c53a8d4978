package tirante.engine.text;

import java.math.BigDecimal;
import java.math.RoundingMode;

/** Prints numbers with the language's decimal mark. There is no thousands mark, which could be misread. */
public final class Decimals {
    private static final int GUARD_DIGITS = 9;
    /** Below this, a value with its guard digits is a whole number that a double holds exactly. */
    private static final double SMALL = 1e6;

    private static final long[] POWERS_OF_TEN = {
        1, 10, 100, 1_000, 10_000, 100_000, 1_000_000, 10_000_000, 100_000_000, 1_000_000_000
    };

    private Decimals() {}

    public static String fixed(double value, int digits, Language language) {
        return between(value, digits, digits, language);
    }

    /** Prints as many decimals as the value needs, up to four. */
    public static String plain(double value, Language language) {
        return between(value, 0, 4, language);
    }

    /** Rounds half up to {@code most} decimals, then drops trailing zeros down to {@code least}. */
    public static String between(double value, int least, int most, Language language) {
        if (Math.abs(value) < SMALL && most <= GUARD_DIGITS && least <= most) {
            return small(value, least, most, language);
        }
        // The first rounding removes binary noise, so that 2.675 computed as 2.67499999… prints as by hand.
        BigDecimal rounded = BigDecimal.valueOf(value)
                .setScale(Math.max(GUARD_DIGITS, most), RoundingMode.HALF_UP)
                .setScale(most, RoundingMode.HALF_UP)
                .stripTrailingZeros();
        return rounded.setScale(Math.max(rounded.scale(), least), RoundingMode.UNNECESSARY)
                .toPlainString()
                .replace('.', language.decimalMark());
    }

    /** Does the same roundings in whole numbers, which is faster, since a sheet prints hundreds of values. */
    private static String small(double value, int least, int most, Language language) {
        long guarded = Math.round(Math.abs(value) * POWERS_OF_TEN[GUARD_DIGITS]);
        long dropped = POWERS_OF_TEN[GUARD_DIGITS - most];
        long digits = (guarded + dropped / 2) / dropped;
        int decimals = most;
        while (decimals > least && digits % 10 == 0) {
            digits /= 10;
            decimals--;
        }
        long unit = POWERS_OF_TEN[decimals];
        StringBuilder text = new StringBuilder(value < 0 && digits > 0 ? "-" : "").append(digits / unit);
        if (decimals > 0) {
            // Adding the unit keeps the leading zeros, and its own digit gives way to the mark.
            int mark = text.length();
            text.append(unit + digits % unit).setCharAt(mark, language.decimalMark());
        }
        return text.toString();
    }
}
