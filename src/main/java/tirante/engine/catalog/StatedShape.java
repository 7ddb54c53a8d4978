package tirante.engine.catalog;

import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import tirante.engine.member.Limits;
import tirante.engine.member.Shape;
import tirante.engine.member.Shapes;

/** Reads the shape of a name that states all its dimensions, and so needs no row of the catalogue. */
final class StatedShape {
    /** An unmarked diameter under this could be inches or millimetres. */
    private static final double THINNEST_UNMARKED_BAR = 6;
    /** The narrowest flat bar is 3/8" wide, so a smaller fraction is a thickness. */
    private static final double NARROWEST_FLAT_INCHES = 0.375;

    private static final double LEAST_SIDE_OVER_THICKNESS = 3;

    private StatedShape() {}

    static Optional<Shape> of(SectionName name) {
        if (!name.whole() || name.remarks().web() != 0 || name.remarks().flange() != null) {
            return Optional.empty();
        }
        List<Shape> readings = Stream.<Optional<? extends Shape>>of(
                        plate(name),
                        flatBar(name),
                        roundBar(name),
                        StatedAngle.of(name),
                        StatedTube.of(name),
                        flanged(name))
                .<Shape>flatMap(Optional::stream)
                .toList();
        return readings.stream()
                .filter(shape -> shape.dimensions().values().stream()
                        .allMatch(size -> size >= Limits.SMALLEST && size <= Limits.DIMENSION))
                .findFirst();
    }

    /** Whether one figure of a plate or a flat bar could be in inches or in millimetres, as in {@code CH 4 x 1/2"}. */
    static boolean lacksAUnit(SectionName name) {
        List<NameFigure> figures = name.figures();
        if (figures.size() != 2) {
            return false;
        }
        if (SectionWords.PLATE.contains(name.word())) {
            List<NameFigure> sorted = thinnerFirst(figures);
            NameFigure wide = sorted.get(1);
            return sorted.get(0).marked() == NameFigure.Marked.NOTHING && wide.inches() && wide.value() <= 1;
        }
        NameFigure first = figures.get(0);
        boolean couldBeWidth =
                first.inches() ? first.value() >= NARROWEST_FLAT_INCHES && first.value() <= 1 : first.mayBeInches();
        return name.mayBe(Shape.Kind.PLATE) && couldBeWidth && figures.get(1).mayBeInches();
    }

    /** Whether the web would be thicker than the flanges, which is more likely the other order. */
    static boolean mayPutFlangeFirst(SectionName name) {
        List<NameFigure> figures = name.figures();
        boolean welded = Objects.equals(name.remarks().welded(), true)
                || name.series().stream().allMatch(SectionSeries::welded);
        return flangedKind(name).isPresent()
                && figures.size() == 4
                && !welded
                && figures.get(2).size() > figures.get(3).size();
    }

    /** The smaller figure is the thickness. */
    private static Optional<Shape> plate(SectionName name) {
        return SectionWords.PLATE.contains(name.word()) && name.figures().size() == 2 && !lacksAUnit(name)
                ? Optional.of(flat(name.figures()))
                : Optional.empty();
    }

    /** Beside a fraction of an inch, a small unmarked figure is a width in inches. */
    private static Optional<Shape> flatBar(SectionName name) {
        List<NameFigure> figures = name.figures();
        if (!name.mayBe(Shape.Kind.PLATE) || figures.size() != 2 || lacksAUnit(name)) {
            return Optional.empty();
        }
        boolean fraction = figures.stream().anyMatch(figure -> figure.inches() && figure.value() <= 1);
        return Optional.of(flat(figures.stream()
                .map(figure -> fraction ? figure.asWidth() : figure)
                .toList()));
    }

    private static Shape flat(List<NameFigure> figures) {
        List<NameFigure> sorted = thinnerFirst(figures);
        return new Shape.Plate(sorted.get(1).size(), sorted.get(0).size());
    }

    private static Optional<Shape> roundBar(SectionName name) {
        return name.figures().stream()
                .filter(d -> name.mayBe(Shape.Kind.ROUND_BAR) && name.figures().size() == 1 && d.isCustomary())
                .filter(d -> d.marked() != NameFigure.Marked.NOTHING || d.value() >= THINNEST_UNMARKED_BAR)
                .<Shape>map(d -> new Shape.RoundBar(d.size()))
                .findFirst();
    }

    /** Reads d x bf x tw x tf. Welded shapes are written with either thickness first, and the thinner is the web. */
    private static Optional<Shape> flanged(SectionName name) {
        List<NameFigure> figures = name.figures();
        if (figures.size() != 4 || mayPutFlangeFirst(name)) {
            return Optional.empty();
        }
        double d = figures.get(0).size();
        double bf = figures.get(1).size();
        List<NameFigure> plates = thinnerFirst(figures.subList(2, 4));
        double tf = plates.get(1).size();
        return flangedKind(name)
                .filter(kind -> LEAST_SIDE_OVER_THICKNESS * tf <= Math.min(d, bf))
                .map(kind -> new Shape.Flanged(kind, d, bf, plates.get(0).size(), tf));
    }

    private static Optional<Shape.Kind> flangedKind(SectionName name) {
        return name.series().stream()
                .map(SectionSeries::kind)
                .filter(Shapes::isFlanged)
                .findFirst();
    }

    private static List<NameFigure> thinnerFirst(List<NameFigure> figures) {
        return figures.stream()
                .sorted(Comparator.comparingDouble(NameFigure::size))
                .toList();
    }
}
