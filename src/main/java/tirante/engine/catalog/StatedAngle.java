package tirante.engine.catalog;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import tirante.engine.member.Shape;

/** Reads the dimensions in an angle's name, where inches often go unmarked. */
final class StatedAngle {
    /** Stockier or more lopsided figures than any rolled angle's mean something else, such as a missing thickness. */
    private static final double LEAST_LEG_OVER_THICKNESS = 4;

    private static final double MOST_LEG_OVER_LEG = 2.5;
    private static final double LONGEST_UNMARKED_INCHES = 8;
    private static final double METRIC_LEG_STEP = 5;
    private static final double METRIC_THICKNESS_STEP = 0.5;

    private StatedAngle() {}

    static Optional<Shape.Angle> of(SectionName name) {
        List<NameFigure> figures = name.figures();
        int count = figures.size();
        if (!name.mayBe(Shape.Kind.ANGLE) || !name.whole() || count < 2 || count > 3) {
            return Optional.empty();
        }
        NameFigure leg = figures.get(0).asWidth();
        NameFigure other = figures.get(count - 2).asWidth();
        NameFigure thickness = figures.get(count - 1).asThicknessOf(leg);
        // L 4 x 3 is two legs with no thickness.
        boolean legsOnly = count == 2
                && leg.inches()
                && thickness.marked() == NameFigure.Marked.NOTHING
                && thickness.isMultipleOf(1);
        // With no inch mark or fraction, only L8X8X1 and its like are inches. L 10 x 10 x 1 may be centimetres.
        boolean unitUnknown = figures.stream().noneMatch(NameFigure::inches)
                && (leg.inches() || other.inches())
                && !(thickness.inches() && Math.max(leg.value(), other.value()) <= LONGEST_UNMARKED_INCHES);
        double shorter = Math.min(leg.size(), other.size());
        boolean likely = Stream.of(leg, other, thickness).allMatch(NameFigure::isCustomary)
                && Math.max(leg.size(), other.size()) <= MOST_LEG_OVER_LEG * shorter
                && Math.rint(shorter / thickness.size() * 10) >= LEAST_LEG_OVER_THICKNESS * 10;
        return likely && !legsOnly && !unitUnknown
                ? Optional.of(new Shape.Angle(leg.size(), other.size(), thickness.size()))
                : Optional.empty();
    }

    /** Whether a short name, such as {@code L 51 x 5}, is more likely an inch angle rounded than a metric one. */
    static boolean looksRounded(SectionName name) {
        List<NameFigure> figures = name.figures();
        return name.mayBe(Shape.Kind.ANGLE)
                && figures.size() == 2
                && !figures.get(0).asWidth().inches()
                && !(figures.get(0).isMultipleOf(METRIC_LEG_STEP)
                        && figures.get(1).isMultipleOf(METRIC_THICKNESS_STEP));
    }
}
