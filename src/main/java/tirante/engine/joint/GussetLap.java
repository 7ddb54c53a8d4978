package tirante.engine.joint;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import tirante.engine.section.Element;
import tirante.engine.section.Geometry;

/**
 * Where a gusset lies on one connected element, in that element's x and y. The plate is centred on the fasteners.
 *
 * @param holes null when the element is welded
 * @param plates how many such gussets there are: two for the flanges of an I
 * @param fasteners from one outer line of bolts or fillets to the other
 * @param spread the reach of the 30° lines from the fasteners, at the Whitmore section
 * @param room where the section lets a plate lie, which is unbounded except beside a flange
 */
public record GussetLap(
        Element element,
        @Nullable HoleGroup holes,
        int plates,
        Element.Band fasteners,
        Element.Band spread,
        Element.Band room) {

    public static final double TAN_30 = Math.tan(Math.toRadians(30));

    /** Returns one lap for each gusset of a bolted end. The two legs of an angle are bolted to two plates. */
    public static List<GussetLap> bolted(Geometry geometry, List<HoleGroup> groups) {
        List<GussetLap> laps = new ArrayList<>();
        for (HoleGroup group : HoleGroup.byGussetPlate(groups)) {
            double section = group.leastX();
            double from = group.leastY();
            double to = group.greatestY();
            for (HoleLine line : group.lines()) {
                double reach = (line.innermost().x() - section) * TAN_30;
                from = Math.min(from, line.y() - reach);
                to = Math.max(to, line.y() + reach);
            }
            Element element = group.element();
            laps.add(new GussetLap(
                    element,
                    group,
                    element.copies(),
                    new Element.Band(group.leastY(), group.greatestY()),
                    new Element.Band(from, to),
                    room(geometry, element)));
        }
        return laps;
    }

    /** Returns the lap of an element whose fillets are {@code spacing} apart and on average {@code length} long. */
    public static GussetLap welded(Geometry geometry, Element element, int plates, double spacing, double length) {
        Element.Band room = room(geometry, element);
        double centre = Double.isFinite(room.from()) ? room.from() + element.grossWidth() / 2 : element.width() / 2;
        return new GussetLap(
                element, null, plates, around(centre, spacing), around(centre, spacing + 2 * length * TAN_30), room);
    }

    /** A gusset on the web of an I lies between its flanges, and one on a tee's stem lies under its flange. */
    private static Element.Band room(Geometry geometry, Element element) {
        Element.Band clear = element.solid().get(0);
        boolean besideFlange = geometry.hasCentralWeb() && !element.isFlange();
        return new Element.Band(
                besideFlange ? clear.from() : Double.NEGATIVE_INFINITY,
                geometry.liesBetweenFlanges(element) ? clear.to() : Double.POSITIVE_INFINITY);
    }

    private static Element.Band around(double centre, double width) {
        return new Element.Band(centre - width / 2, centre + width / 2);
    }

    public boolean liesBetweenFlanges() {
        return Double.isFinite(room.to());
    }

    /** Returns the part of the plate that fits, or null when its width is unknown and no flanges bound it. */
    public Element.@Nullable Band plate(@Nullable Double width) {
        if (width == null) {
            return liesBetweenFlanges() ? room : null;
        }
        return inRoom(around(fasteners.middle(), width));
    }

    /** Returns the Whitmore width, in a plate of this width if it is known. */
    public double whitmoreWidth(@Nullable Double width) {
        Element.Band plate = plate(width);
        double reach = spread.width() - spreadLostToFlange();
        return plate == null ? reach : Math.min(reach, plate.width());
    }

    /** Returns how far the 30° lines would run into the flange of a tee. */
    public double spreadLostToFlange() {
        return liesBetweenFlanges() ? 0 : Math.max(0, room.from() - spread.from());
    }

    /** Returns how many holes lie in the row nearest the member's end, which is the Whitmore section. */
    public int holesInSection() {
        if (holes == null) {
            return 0;
        }
        double rowEnd = holes.leastX() + holes.size().along();
        int count = 0;
        for (HoleLine line : holes.lines()) {
            count += line.outermost().x() < rowEnd ? 1 : 0;
        }
        return count;
    }

    /** Whether all the bolts stand in one row across the force, so that no 30° line spreads. */
    public boolean isOneRow() {
        return holes != null && holesInSection() == holes.holes().size();
    }

    /** Returns the lap of one row of bolts, which spreads sideways as far as the gusset runs on beyond it. */
    public GussetLap spreadBy(double endDistance) {
        Element.Band reach = new Element.Band(fasteners.from() - endDistance, fasteners.to() + endDistance);
        return new GussetLap(element, holes, plates, fasteners, reach, room);
    }

    /**
     * Returns the holes as the gusset sees them, with x from its own end and y from its side. With no width known, it
     * has no free edge to tear towards.
     */
    public HoleGroup seenFromGusset(double thickness, @Nullable Double width, double endDistance) {
        HoleGroup group = Objects.requireNonNull(holes);
        Element.Band known = plate(width);
        Element.Band sides = known == null
                ? around(
                        fasteners.middle(), fasteners.width() + 2 * group.size().across())
                : known;
        double across = sides.width();
        Element plate = new Element(
                known == null ? Element.Kind.WEB : Element.Kind.PLATE,
                across,
                thickness,
                plates,
                List.of(new Element.Band(0, across)),
                across);
        return group.reversed(plate, endDistance, -sides.from());
    }

    private Element.Band inRoom(Element.Band band) {
        return new Element.Band(Math.max(band.from(), room.from()), Math.min(band.to(), room.to()));
    }
}
