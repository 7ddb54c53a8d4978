package tirante.engine.catalog;

import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import tirante.engine.member.Shape;

/** Reads the dimensions in a tube's name. */
final class StatedTube {
    /** AISC designs an HSS with this share of the wall that its name gives. */
    private static final double HSS_DESIGN_WALL = 0.93;

    private static final double WIDEST_HSS = 34;
    private static final double LEAST_SIDE_OVER_WALL = 4;
    private static final Pattern PIPE_SIZE = Pattern.compile("SCH|STD|XS\\b|\\bDN ?\\d|NPS");

    private StatedTube() {}

    static Optional<Shape> of(SectionName name) {
        List<NameFigure> figures = name.figures();
        int count = figures.size();
        if (count < 2 || count > 3) {
            return Optional.empty();
        }
        // An HSS with a wall under 1 is all in inches, however wide.
        boolean aisc = name.word().equals("HSS")
                && figures.get(count - 1).value() < 1
                && figures.get(0).value() <= WIDEST_HSS;
        NameFigure first = side(figures.get(0), aisc);
        double h = first.size();
        double b = side(figures.get(count - 2), aisc).size();
        double wall = figures.get(count - 1).asThicknessOf(first).size();
        double t = aisc ? Math.floor(wall * HSS_DESIGN_WALL * 100) / 100 : wall;
        // The sides of TR 8 x 4 x 3 may be centimetres, and those of TQ 10 x 10 x 1 millimetres.
        boolean unitUnknown = !aisc
                && figures.stream().noneMatch(NameFigure::inches)
                && figures.subList(0, count - 1).stream().anyMatch(NameFigure::mayBeInches);
        if (unitUnknown || LEAST_SIDE_OVER_WALL * t >= Math.min(h, b)) {
            return Optional.empty();
        }
        if (count == 3 ? name.mayBe(Shape.Kind.RECT_TUBE) : isOnlySquare(name)) {
            return Optional.of(new Shape.RectTube(h, b, t));
        }
        return count == 2 && isOnlyRound(name) ? Optional.of(new Shape.RoundTube(h, t)) : Optional.empty();
    }

    /** Whether it gives a pipe's nominal size, which is not its diameter. An HSS is named by its true one. */
    static boolean isPipeSize(SectionName name) {
        List<NameFigure> figures = name.figures();
        boolean inInches = !figures.isEmpty()
                && figures.size() <= 2
                && figures.get(0).asWidth().inches()
                && !name.word().equals("HSS")
                && (figures.size() == 2 || !name.mayBe(Shape.Kind.ROUND_BAR));
        boolean nominalSize = PIPE_SIZE.matcher(name.remarks().rest()).find();
        return (nominalSize
                        && (name.mayBe(Shape.Kind.ROUND_TUBE) || name.series().isEmpty()))
                || (name.mayBe(Shape.Kind.ROUND_TUBE) && inInches);
    }

    /** Whether two figures could be of a round tube or of a square one. TR is also short for "tubo redondo". */
    static boolean isRoundOrSquare(SectionName name) {
        return name.mayBe(Shape.Kind.RECT_TUBE)
                && name.figures().size() == 2
                && !isOnlySquare(name)
                && !isOnlyRound(name)
                && LEAST_SIDE_OVER_WALL * name.figures().get(1).size()
                        < name.figures().get(0).size();
    }

    private static NameFigure side(NameFigure typed, boolean inches) {
        return inches ? new NameFigure(typed.value(), NameFigure.Marked.INCHES) : typed.asWidth();
    }

    private static boolean isOnlySquare(SectionName name) {
        return name.series().contains(SectionSeries.TQ) && !name.series().contains(SectionSeries.TR);
    }

    private static boolean isOnlyRound(SectionName name) {
        return name.mayBe(Shape.Kind.ROUND_TUBE)
                && (!name.mayBe(Shape.Kind.RECT_TUBE) || name.word().equals("HSS"));
    }
}
