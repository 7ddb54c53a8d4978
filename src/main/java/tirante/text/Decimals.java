package tirante.text;

import java.math.BigDecimal;
import java.math.RoundingMode;

/** Prints numbers with the language's decimal mark. There is no thousands mark, which could be misread. */
public final class Decimals {
    private static final int GUARD_DIGITS = 9;

    private Decimals() {}

    public static String fixed(double value, int digits, Language language) {
        return between(value, digits, digits, language);
    }

    /** With as many decimals as the value needs, up to four. */
    public static String plain(double value, Language language) {
        return between(value, 0, 4, language);
    }

    /** Rounds half up to {@code most} decimals, then drops trailing zeros down to {@code least}. */
    public static String between(double value, int least, int most, Language language) {
        // The first rounding removes binary noise, so that 2.675 computed as 2.67499999… prints as by hand.
        BigDecimal rounded = BigDecimal.valueOf(value)
                .setScale(Math.max(GUARD_DIGITS, most), RoundingMode.HALF_UP)
                .setScale(most, RoundingMode.HALF_UP)
                .stripTrailingZeros();
        return rounded.setScale(Math.max(rounded.scale(), least), RoundingMode.UNNECESSARY)
                .toPlainString()
                .replace('.', language.decimalMark());
    }
}
