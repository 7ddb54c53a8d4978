package tirante.app.calculator.whatif;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeSet;
import java.util.function.DoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import tirante.app.editor.form.MemberForm;
import tirante.engine.formula.Term;
import tirante.engine.formula.Units;
import tirante.engine.member.Limits;
import tirante.engine.member.Span;
import tirante.engine.member.connection.Bolted;
import tirante.engine.member.connection.HolePattern;
import tirante.engine.member.connection.Welded;
import tirante.engine.nbr8800.Calculation;
import tirante.engine.section.Buckling;
import tirante.engine.sheet.Check;
import tirante.engine.sheet.CheckId;
import tirante.engine.sheet.Sheet;
import tirante.engine.sheet.Sign;
import tirante.engine.sheet.ValueKey;
import tirante.engine.text.Language;
import tirante.engine.text.TypedNumber;

/**
 * A member calculated again and again, with one input at each of a range of values.
 *
 * @param sign that of the force whose limit states are plotted
 * @param present the member's own value
 * @param economic the value at which lc is the economic length, where there is one
 * @param assumedPitch set when the member has one bolt a line, and so no pitch of its own
 */
record Sweep(
        Axis axis,
        Sign sign,
        Sheet base,
        List<Point> points,
        double present,
        @Nullable Double economic,
        @Nullable Double assumedPitch) {
    private static final int STEPS = 12;
    /** The curve of a strut has corners where the mode changes, so it needs closer points. */
    private static final int STEPS_ALONG_A_STRUT = 20;

    private static final int FEWEST_BOLTS_SHOWN = 8;
    private static final double USUAL_PITCH_IN_DIAMETERS = 3;
    private static final double LEAST_PITCH_IN_DIAMETERS = 2.7;
    private static final double WIDE_PITCH_IN_DIAMETERS = 8;
    private static final double SHORTEST_FILLET = 40;
    private static final double SHORTEST_SHARE = 0.25;
    private static final double LONGEST_SHARE = 2;
    /** An economic length further off than this many times the present value would flatten the plot. */
    private static final double FARTHEST = 5;

    /**
     * The member at one value.
     *
     * @param sheet null when it cannot exist
     */
    record Point(double x, @Nullable Sheet sheet) {}

    /** Returns one sweep for each sign that the axis matters to. They share their points. */
    static List<Sweep> of(Axis axis, MemberForm form, Calculation calculation) {
        Sweep sweep = axis.isLength() ? ofLength(axis, form, calculation) : ofJoint(axis, form, calculation);
        return axis.signs(calculation.sheet()).stream().map(sweep::under).toList();
    }

    /** The economic length belongs to net rupture, which only tension has. */
    private Sweep under(Sign other) {
        return new Sweep(axis, other, base, points, present, other == Sign.TENSION ? economic : null, assumedPitch);
    }

    private static Sweep ofLength(Axis axis, MemberForm form, Calculation calculation) {
        Span span = calculation.member().span();
        Buckling buckling = Objects.requireNonNull(calculation.buckling());
        double whole = Objects.requireNonNullElse(span.length(), Math.max(buckling.lengthX(), buckling.lengthY()));
        double present = axis == Axis.LENGTH ? whole : axis == Axis.LX ? buckling.lengthX() : buckling.lengthY();
        DoubleFunction<MemberForm> memberAt = axis == Axis.LENGTH
                ? length -> scaled(form, span, length / whole)
                : length -> with(form, axis == Axis.LX ? Variation.UNBRACED_X : Variation.UNBRACED_Y, length);
        double last = Math.max(present, Math.min(Limits.LENGTH, Math.max(whole, LONGEST_SHARE * present)));
        double step = roundStep(last, STEPS_ALONG_A_STRUT);
        double first = Math.min(present, Math.max(1, Math.floor(SHORTEST_SHARE * present / step)) * step);
        List<Point> points = pointsEvery(step, memberAt, first, last, present);
        return new Sweep(axis, Sign.COMPRESSION, calculation.sheet(), points, present, null, null);
    }

    private static MemberForm scaled(MemberForm form, Span span, double factor) {
        MemberForm scaled = withScaled(form, Variation.LENGTH, span.length(), factor);
        scaled = withScaled(scaled, Variation.UNBRACED_X, span.unbracedX(), factor);
        scaled = withScaled(scaled, Variation.UNBRACED_Y, span.unbracedY(), factor);
        return withScaled(scaled, Variation.UNBRACED_Z, span.strut().unbracedZ(), factor);
    }

    private static MemberForm withScaled(MemberForm form, String input, @Nullable Double length, double factor) {
        return length == null ? form : with(form, input, length * factor);
    }

    private static Sweep ofJoint(Axis axis, MemberForm form, Calculation calculation) {
        Sheet base = calculation.sheet();
        Optional<Double> length =
                Optional.ofNullable(base.value(ValueKey.ECONOMIC_LENGTH)).map(Term::value);
        if (calculation.member().connection() instanceof Welded welded) {
            double present =
                    (welded.longitudinal().get(0) + welded.longitudinal().get(1)) / 2;
            double last = reach(present, Math.max(2 * present, 3 * SHORTEST_FILLET), length);
            // The two fillets keep their proportion, so that the present value is the member itself.
            DoubleFunction<MemberForm> scaled = mean -> with(
                    with(
                            form,
                            Variation.FILLETS + ".0",
                            mean / present * welded.longitudinal().get(0)),
                    Variation.FILLETS + ".1",
                    mean / present * welded.longitudinal().get(1));
            List<Point> points = points(scaled, Math.min(SHORTEST_FILLET, present), last, present, false);
            return new Sweep(axis, Sign.TENSION, base, points, present, length.orElse(null), null);
        }
        Bolted bolted = (Bolted) calculation.member().connection();
        HolePattern.Grid grid = (HolePattern.Grid) bolted.pattern();
        double diameter = bolted.bolt().size().diameter();
        double pitch = Objects.requireNonNullElse(grid.pitch(), Math.ceil(USUAL_PITCH_IN_DIAMETERS * diameter));
        if (axis == Axis.PITCH) {
            Optional<Double> economic = length.map(lc -> lc / (grid.perLine() - 1));
            double first = Math.min(pitch, Math.ceil(LEAST_PITCH_IN_DIAMETERS * diameter));
            double last = reach(pitch, Math.max(1.5 * pitch, WIDE_PITCH_IN_DIAMETERS * diameter), economic);
            return new Sweep(
                    axis,
                    Sign.TENSION,
                    base,
                    points(value -> with(form, Variation.PITCH, value), first, last, pitch, false),
                    pitch,
                    economic.orElse(null),
                    null);
        }
        Optional<Double> economic = length.map(lc -> lc / pitch + 1);
        double last = reach(grid.perLine(), Math.max(FEWEST_BOLTS_SHOWN, grid.perLine() + 3), economic);
        MemberForm pitched = with(form, Variation.PITCH, pitch);
        List<Point> points = points(count -> with(pitched, Variation.BOLTS, count), 1, last, grid.perLine(), true);
        return new Sweep(
                axis,
                Sign.TENSION,
                base,
                points,
                grid.perLine(),
                economic.orElse(null),
                grid.pitch() == null ? pitch : null);
    }

    /** Returns the limit states that have a resistance at some point, in the sheet's order. */
    List<CheckId> series() {
        return Arrays.stream(CheckId.values())
                .filter(id ->
                        points.stream().anyMatch(point -> allowed(point, id).isPresent()))
                .toList();
    }

    /** Returns the magnitude in kN of the design force of this sign, if there is one. */
    Optional<Double> demand() {
        return base.checks().stream()
                .flatMap(check -> check instanceof Check.Strength strength && strength.sign() == sign
                        ? Stream.of(strength)
                        : Stream.empty())
                .reduce((first, second) -> second.outranks(first) ? second : first)
                .map(Check.Strength::designForce)
                .map(force -> sign.of(force) / Units.KILONEWTON)
                .filter(force -> force > 0);
    }

    /**
     * Returns the design force, in kN, that a limit state allows. That is its resistance, unless the check uses another
     * force; either way it is under the demand exactly when the check fails. A check of both signs counts under the one
     * that governs it.
     */
    Optional<Double> allowed(Point point, CheckId id) {
        return Optional.ofNullable(point.sheet())
                .flatMap(sheet -> sheet.strength(id))
                .filter(strength -> strength.sign() == sign)
                .map(strength -> {
                    Double utilisation = strength.utilisation();
                    return utilisation == null || utilisation <= 0 || demand().isEmpty()
                            ? strength.capacity() / Units.KILONEWTON
                            : demand().orElseThrow() / utilisation;
                });
    }

    /** Returns the least force that any limit state allows, unless one of them could not be formed. */
    Optional<Double> least(Point point) {
        Sheet sheet = point.sheet();
        List<CheckId> series = series();
        CheckId ofMember = sign == Sign.TENSION ? CheckId.NET_RUPTURE : CheckId.COMPRESSION;
        boolean unformed = sheet != null
                && sheet.checks().stream()
                        .anyMatch(check -> !(check instanceof Check.Strength)
                                && (series.contains(check.id()) || check.id() == ofMember));
        return unformed
                ? Optional.empty()
                : series.stream().flatMap(id -> allowed(point, id).stream()).min(Comparator.naturalOrder());
    }

    /** Returns a round step that divides {@code span} into about {@code parts} parts, or fewer. */
    static double roundStep(double span, int parts) {
        double power = Math.pow(10, Math.floor(Math.log10(span / parts)));
        return DoubleStream.of(1, 2, 5, 10)
                .map(multiple -> multiple * power)
                .filter(step -> span / step <= parts + 1)
                .findFirst()
                .orElseThrow();
    }

    private static double reach(double present, double usual, Optional<Double> economic) {
        return Math.max(
                usual, economic.filter(value -> value <= FARTHEST * present).orElse(0.0) * 1.15);
    }

    private static MemberForm with(MemberForm form, String input, double value) {
        return form.with(input, TypedNumber.write(value, Language.ENGLISH));
    }

    private static List<Point> points(
            DoubleFunction<MemberForm> memberAt, double first, double last, double present, boolean whole) {
        return pointsEvery(Math.max(whole ? 1 : 0, roundStep(last - first, STEPS)), memberAt, first, last, present);
    }

    private static List<Point> pointsEvery(
            double step, DoubleFunction<MemberForm> memberAt, double first, double last, double present) {
        TreeSet<Double> values = new TreeSet<>(List.of(first, present));
        for (double times = Math.ceil(first / step); times <= Math.ceil(last / step); times++) {
            values.add(times * step);
        }
        return values.stream()
                .map(value -> {
                    Calculation calculation = memberAt.apply(value).check().calculation();
                    return new Point(value, calculation == null ? null : calculation.sheet());
                })
                .toList();
    }
}
