package tirante.engine.design.joint;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import tirante.engine.design.AngleGauges;
import tirante.engine.design.Customary;
import tirante.engine.design.DimensionSteps;
import tirante.engine.formula.Tolerance;
import tirante.engine.member.Shape;
import tirante.engine.section.Element;
import tirante.engine.section.Geometry;

/** Places lines of one size of bolt across an element: clear of its edges, with room for the nut, and near the usual gauges. */
final class Gauging {
    private static final int MOST_LINES = 6;
    /** A web this deep, in mm, is not held by a single line. */
    private static final double DEEP_WEB = 140;
    /** The usual gauge across the flange of an I, as a share of its width. */
    private static final double FLANGE_GAUGE = 0.56;

    private final Element element;
    private final double nutRoom;
    private final double leastEdge;
    private final double greatestEdge;
    private final double leastGauge;
    private final AngleGauges oneLine;
    private final AngleGauges otherLeg;
    private final AngleGauges twoLines;

    Gauging(Shape shape, Element element, BoltRanges ranges) {

        this.element = element;
        boolean largeRoot = Geometry.of(shape).side().kind() == Element.Kind.WEB;
        double bolt = ranges.size().diameter();
        this.leastEdge = ranges.leastEdge(false);
        // A gusset on the web of an I or a tee ends at the flange, and needs its own edge distance there.
        boolean gussetAtFlange =
                ranges.given().gusset() != null && Geometry.of(shape).hasCentralWeb() && !element.isFlange();
        this.nutRoom = Math.max(
                largeRoot ? Customary.nutRoomBesideWeb(bolt) : Customary.nutRoom(bolt), gussetAtFlange ? leastEdge : 0);
        this.greatestEdge = BoltRanges.greatestEdge(element.thickness());

        this.leastGauge = Math.max(
                ranges.leastSpacing(false), ranges.customary() && element.kind() != Element.Kind.LEG ? 3 * bolt : 0);
        boolean bothLegs = shape instanceof Shape.Angle && element.kind() == Element.Kind.UNFOLDED;
        this.oneLine = AngleGauges.of(bothLegs ? ((Shape.Angle) shape).b() : element.width());
        this.otherLeg = bothLegs ? AngleGauges.of(((Shape.Angle) shape).b2()) : oneLine;
        this.twoLines = AngleGauges.withTwoLines(element.width());
    }

    /**
     * Returns the best place for each number of lines that fits. What the user gave is kept, and left to the engine to
     * judge.
     */
    List<BoltLines> places(@Nullable Integer lines, @Nullable Double gauge, @Nullable Double edge) {
        boolean oneSided = element.kind().freeAtZero() != element.kind().freeAtWidth();
        boolean several = gauge != null || element.solid().size() > 1;
        boolean deepWeb = element.kind() == Element.Kind.WEB && element.width() >= DEEP_WEB;
        int most = oneSided || element.kind() == Element.Kind.UNFOLDED ? 2 : MOST_LINES;
        // An edge distance with no gauge places one line, as it does in a member document.
        IntStream counts =
                edge != null && !several ? IntStream.of(1) : IntStream.rangeClosed(several || deepWeb ? 2 : 1, most);
        return (lines == null ? counts : IntStream.of(lines))
                .mapToObj(count -> place(count, gauge, edge))
                .flatMap(Optional::stream)
                .toList();
    }

    /** Returns the tabled places in an angle's leg that fit this bolt, in whole millimetres from the toe. */
    List<BoltLines> tabledPlaces() {
        List<BoltLines> places = new ArrayList<>();
        places.add(new BoltLines(1, null, Math.round(element.width() - oneLine.single())));
        double gauge = Math.rint(oneLine.between() / DimensionSteps.STEP) * DimensionSteps.STEP;
        if (oneLine.takesTwoLines() && Tolerance.atLeast(gauge, leastGauge)) {
            places.add(new BoltLines(2, gauge, Math.round(element.width() - oneLine.first() - oneLine.between())));
        }
        return places.stream().filter(place -> fits(place, false)).toList();
    }

    /** Whether a bolt at {@code y} is far enough from every other leg, web or flange. */
    boolean roomForNut(double y) {
        for (Element.Band band : element.solid()) {
            double from = isFree(band.from()) ? 0 : band.from() + nutRoom;
            double to = isFree(band.to()) ? band.to() : band.to() - nutRoom;
            if (Tolerance.atLeast(y, from) && Tolerance.atMost(y, to)) {
                return true;
            }
        }
        return false;
    }

    private Optional<BoltLines> place(int lines, @Nullable Double fixedGauge, @Nullable Double fixedEdge) {
        List<Double> gauges = lines == 1
                ? List.of(0.0)
                : DimensionSteps.fixedOr(fixedGauge, DimensionSteps.between(leastGauge, element.width() / (lines - 1)));
        BoltLines best = null;
        double bestDeparture = Double.MAX_VALUE;
        for (double gauge : gauges) {
            for (double edge : fixedEdge == null ? edges((lines - 1) * gauge) : List.of(fixedEdge)) {
                BoltLines place = new BoltLines(lines, lines == 1 ? null : gauge, edge);
                if (departure(place, gauge) < bestDeparture && fits(place, fixedEdge != null)) {
                    best = place;
                    bestDeparture = departure(place, gauge);
                }
            }
        }
        return Optional.ofNullable(best);
    }

    /** Returns the edge distances to try: from the free edge where there is just one, and otherwise centred. */
    private List<Double> edges(double span) {
        Element.Kind kind = element.kind();
        if (kind == Element.Kind.UNFOLDED || kind.freeAtZero() != kind.freeAtWidth()) {
            List<Double> fromFreeEdge =
                    DimensionSteps.fromTabled(leastEdge, Math.min(greatestEdge, element.width() - span));
            return kind.freeAtZero()
                    ? fromFreeEdge
                    : fromFreeEdge.stream()
                            .map(far -> tidy(element.width() - far - span))
                            .toList();
        }
        return List.of(tidy((element.width() - span) / 2));
    }

    private boolean fits(BoltLines place, boolean edgeFixed) {
        double far = element.width() - place.y(place.lines() - 1);
        boolean freeToPlace = !edgeFixed || place.lines() > 1;
        if ((!edgeFixed && element.kind().freeAtZero() && !withinEdges(place.edge()))
                || (freeToPlace
                        && element.kind().freeAtWidth()
                        && !withinEdges(far)
                        && !(edgeFixed && Tolerance.same(far, place.edge())))) {
            return false;
        }
        boolean inBothHalves = element.solid().size() == 1
                || place.lines() == 1
                || (place.edge() < element.divide() && element.width() - far > element.divide());
        return inBothHalves && IntStream.range(0, place.lines()).allMatch(line -> roomForNut(place.y(line)));
    }

    private boolean withinEdges(double distance) {
        return Tolerance.atLeast(distance, leastEdge) && Tolerance.atMost(distance, greatestEdge);
    }

    /** Measures how far the lines are from where a detailer would put them. */
    private double departure(BoltLines place, double gauge) {
        double width = element.width();
        double last = place.y(place.lines() - 1);
        if (element.kind() == Element.Kind.UNFOLDED) {
            return Math.abs(oneLine.leg() - place.edge() - oneLine.single())
                    + Math.abs(otherLeg.leg() - (width - last) - otherLeg.single());
        }
        if (element.kind().freeAtZero() != element.kind().freeAtWidth()) {
            double fromHeel = element.kind().freeAtZero() ? width - last : place.edge();
            return place.lines() == 1
                    ? Math.abs(fromHeel - oneLine.single())
                    : Math.abs(fromHeel - twoLines.first()) + Math.abs(gauge - twoLines.between());
        }
        double usual = element.kind() == Element.Kind.FLANGE && place.lines() == 2
                ? FLANGE_GAUGE * width
                : width / place.lines();
        double offCentre = Math.abs(width - last - place.edge());
        return Math.abs(gauge - usual) + 2 * offCentre;
    }

    private boolean isFree(double y) {
        return (y == 0 && element.kind().freeAtZero())
                || (y == element.width() && element.kind().freeAtWidth());
    }

    /** Drops the binary remainder of a subtraction. */
    private static double tidy(double length) {
        return Math.rint(length * 1000) / 1000;
    }
}
