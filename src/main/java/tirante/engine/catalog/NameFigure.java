package tirante.engine.catalog;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import tirante.engine.text.TypedNumber;
import tirante.engine.text.TypedUnit;

/** One number of a section's name, with the unit that the name shows. */
record NameFigure(double value, Marked marked) {
    private static final double INCH = 25.4;
    private static final double SAME = 1e-6;
    /** Tables print 1/4" as 6.3, 6.35 or 6.4 mm, and 3/16" as 4.7, 4.75, 4.76 or 4.8. */
    static final double LAST_DIGIT = 0.07;
    /** No leg or side is this few millimetres, so an unmarked one up to here is in inches. */
    static final double MOST_INCHES = 12;

    private static final double THICKEST_INCHES = 1.25;
    private static final double FINEST_FRACTION = 1.0 / 32;
    /** Decimal inches are rounded too, so that 3/16" may be typed as 0.19". */
    private static final double LAST_INCH_DIGIT = 0.0051;

    private static final Pattern SHAPE = Pattern.compile("(\\d[\\d.,/ -]{0,11}?) ?(\"|POL|IN|MM|KG/M|KG)?");
    private static final Pattern DECIMAL = Pattern.compile("\\d{1,4}(?:[.,]\\d{1,4})?");

    /** The unit shown. A fraction is always of an inch. */
    enum Marked {
        INCHES,
        METRIC,
        NOTHING
    }

    static Optional<NameFigure> parse(String text) {
        Matcher shape = SHAPE.matcher(text.strip());
        if (!shape.matches()) {
            return Optional.empty();
        }
        String digits = shape.group(1).strip();
        String unit = shape.group(2);
        boolean metric = unit != null && (unit.equals("MM") || unit.startsWith("KG"));
        if (DECIMAL.matcher(digits).matches()) {
            Marked marked = unit == null ? Marked.NOTHING : metric ? Marked.METRIC : Marked.INCHES;
            return Optional.of(new NameFigure(Double.parseDouble(digits.replace(',', '.')), marked))
                    .filter(figure -> figure.value > 0);
        }
        if (metric || !digits.contains("/")) {
            return Optional.empty();
        }
        return TypedNumber.read(digits, TypedUnit.NONE).readings().stream()
                .filter(inches -> inches > 0)
                .findFirst()
                .map(inches -> new NameFigure(inches, Marked.INCHES));
    }

    /** Returns the figure in mm, or in kg/m if it is a mass. */
    double size() {
        return marked == Marked.INCHES ? TypedUnit.INCH.convert(value, TypedUnit.MM) : value;
    }

    boolean inches() {
        return marked == Marked.INCHES;
    }

    boolean mayBeInches() {
        return marked == Marked.NOTHING && value <= MOST_INCHES;
    }

    /** Returns it as a leg or a side, with the inch mark that a small one lacks. */
    NameFigure asWidth() {
        return mayBeInches() ? new NameFigure(value, Marked.INCHES) : this;
    }

    /** Returns it as a thickness, which beside a width in inches is in inches too if it is small enough. */
    NameFigure asThicknessOf(NameFigure width) {
        NameFigure inches = new NameFigure(value, Marked.INCHES);
        boolean likely = width.inches() && (value < 1 || (value <= THICKEST_INCHES && inches.isCustomary()));
        return marked == Marked.NOTHING && likely ? inches : this;
    }

    /** Whether it is metric, or in halves to thirty-seconds of an inch, so that 3/17" is not. */
    boolean isCustomary() {
        double steps = value / FINEST_FRACTION;
        return !inches() || Math.abs(steps - Math.rint(steps)) * FINEST_FRACTION < LAST_INCH_DIGIT / 2 + SAME;
    }

    boolean isMultipleOf(double step) {
        return value % step == 0;
    }

    /** Whether this typed figure is a way to write the catalogue's. */
    boolean names(NameFigure listed, SectionSeries.Role role) {
        if (listed.marked == Marked.INCHES
                && marked != Marked.METRIC
                && Math.abs(value - listed.value) < LAST_INCH_DIGIT) {
            return true;
        }
        if (marked == Marked.INCHES) {
            // Never a metric size: a 4" pipe is 114.3 mm across, not 101.6.
            return false;
        }
        double off = Math.abs(value - listed.roughSize());
        boolean whole = value == Math.rint(value);
        return switch (role) {
            case WIDTH -> off < LAST_DIGIT || (whole && off < 0.5 + SAME);
            case MASS -> off < LAST_DIGIT || (whole && off < 0.5 - SAME);
            case SIZE, THICKNESS -> off < LAST_DIGIT;
        };
    }

    /** Returns how far this is from the catalogue's figure, as the logarithm of their ratio in the likelier unit. */
    double distance(NameFigure listed) {
        double distance = Math.abs(Math.log(roughSize() / listed.roughSize()));
        return marked == Marked.NOTHING && listed.marked == Marked.INCHES
                ? Math.min(distance, Math.abs(Math.log(value / listed.value)))
                : distance;
    }

    private double roughSize() {
        return marked == Marked.INCHES ? value * INCH : value;
    }
}
