package tirante.engine.joint;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import tirante.engine.member.connection.Hole;
import tirante.engine.member.connection.HolePattern;
import tirante.engine.section.Element;

/**
 * The bolt holes of one element. A grid whose end or edge distance is unknown is laid out at a likely place, for the
 * drawing and for the checks that depend only on distances between holes.
 *
 * @param field the pattern's path in the document
 * @param holes in the document's order
 * @param lines in increasing y
 */
public record HoleGroup(
        Element element,
        String field,
        HoleSize size,
        List<Hole> holes,
        List<HoleLine> lines,
        boolean endKnown,
        boolean edgeKnown) {
    /** Holes whose y differ by no more than this, in mm, were meant to be in line. */
    private static final double IN_LINE = 0.5;

    public static HoleGroup of(Element element, String field, HolePattern pattern, HoleSize size) {
        if (pattern instanceof HolePattern.Grid grid) {
            List<Hole> holes = layOut(grid, element, size);
            return new HoleGroup(element, field, size, holes, linesOf(holes), grid.end() != null, grid.edge() != null);
        }
        List<Hole> holes = ((HolePattern.Listed) pattern).holes();
        return new HoleGroup(element, field, size, holes, linesOf(holes), true, true);
    }

    /** Returns the holes that each gusset plate takes. The two legs of an angle are bolted to two plates. */
    public static List<HoleGroup> byGussetPlate(List<HoleGroup> groups) {
        HoleGroup first = groups.get(0);
        if (first.element.kind() != Element.Kind.UNFOLDED) {
            return groups;
        }
        return first.holes.stream()
                .collect(Collectors.groupingBy(
                        hole -> hole.y() > first.element.divide(), TreeMap::new, Collectors.toList()))
                .values()
                .stream()
                .map(leg -> of(first.element, first.field, new HolePattern.Listed(leg), first.size))
                .toList();
    }

    /** Returns the distance across the force between the outer lines. */
    public double outerGauge() {
        return greatestY() - leastY();
    }

    /** Returns the bolts of one component in this element and its copies. */
    public int bolts() {
        return holes.size() * element.copies();
    }

    public double leastX() {
        double least = Double.MAX_VALUE;
        for (HoleLine line : lines) {
            least = Math.min(least, line.outermost().x());
        }
        return least;
    }

    public double greatestX() {
        double greatest = 0;
        for (HoleLine line : lines) {
            greatest = Math.max(greatest, line.innermost().x());
        }
        return greatest;
    }

    public double leastY() {
        return lines.get(0).y();
    }

    public double greatestY() {
        return lines.get(lines.size() - 1).y();
    }

    /** Whether there are holes on both sides of the web or the heel. */
    public boolean onBothSides() {
        return leastY() < element.divide() && greatestY() > element.divide();
    }

    /** Returns the x of the nearest hole that stands, even in part, between this one and the end; 0 when none does. */
    public double xInFront(Hole hole) {
        double nearest = 0;
        for (Hole other : holes) {
            if (other.x() < hole.x() && Math.abs(other.y() - hole.y()) < size.across()) {
                nearest = Math.max(nearest, other.x());
            }
        }
        return nearest;
    }

    /** Returns the line with most bolts, and of equals the shortest. */
    public HoleLine fullestLine() {
        HoleLine fullest = lines.get(0);
        for (HoleLine line : lines) {
            int more = line.holes().size() - fullest.holes().size();
            if (more > 0 || (more == 0 && line.length() < fullest.length())) {
                fullest = line;
            }
        }
        return fullest;
    }

    /**
     * Returns the fields that a check lacks, if it needs the end distance and, when {@code needsEdge}, the edge
     * distance.
     */
    public List<String> missing(boolean needsEdge) {
        List<String> missing = new ArrayList<>();
        if (!endKnown) {
            missing.add(field + ".end");
        }
        if (needsEdge && !edgeKnown) {
            missing.add(field + ".edge");
        }
        return missing;
    }

    /**
     * Returns the holes as the other plate of the joint sees them, whose end lies towards the member's body.
     *
     * @param end the distance from that plate's edge to its first bolt
     * @param sideways the shift that is added to every y
     */
    public HoleGroup reversed(Element plate, double end, double sideways) {
        double far = greatestX() + end;
        List<Hole> turned = holes.stream()
                .map(hole -> new Hole(far - hole.x(), hole.y() + sideways))
                .toList();
        return new HoleGroup(plate, field, size, turned, linesOf(turned), true, true);
    }

    private static List<Hole> layOut(HolePattern.Grid grid, Element element, HoleSize size) {
        double pitch = Objects.requireNonNullElse(grid.pitch(), 0.0);
        double gauge = Objects.requireNonNullElse(grid.gauge(), 0.0);
        double stagger = grid.lines() > 1 ? grid.stagger() : 0;
        double end = Objects.requireNonNullElse(grid.end(), 2 * size.along() - Math.min(0, stagger));
        double edge = grid.edge() == null ? likelyEdge(element, grid.lines(), gauge, size) : grid.edge();
        List<Hole> holes = new ArrayList<>(grid.count());
        for (int line = 0; line < grid.lines(); line++) {
            for (int bolt = 0; bolt < grid.perLine(); bolt++) {
                holes.add(new Hole(end + bolt * pitch + (line % 2) * stagger, edge + line * gauge));
            }
        }
        return List.copyOf(holes);
    }

    /** Centres the lines where that fits, and otherwise keeps them clear of the web or the heel, and astride it. */
    private static double likelyEdge(Element element, int lines, double gauge, HoleSize size) {
        List<Element.Band> bands = element.solid();
        Element.Band first = bands.get(0);
        double span = (lines - 1) * gauge;
        double centred = (first.from() + bands.get(bands.size() - 1).to() - span) / 2;
        List<Double> places = new ArrayList<>(List.of(centred));
        for (int line = 1; line < lines; line++) {
            places.add(element.divide() - (line - 0.5) * gauge);
            places.add(first.to() - size.across() / 2 - (line - 1) * gauge);
        }
        places.add((first.from() + first.to() - span) / 2);
        return places.stream()
                .filter(edge ->
                        IntStream.range(0, lines).allMatch(line -> element.holds(edge + line * gauge, size.across())))
                .min(Comparator.comparing(edge -> edge > element.divide() || edge + span < element.divide()))
                .orElse(centred);
    }

    private static List<HoleLine> linesOf(List<Hole> holes) {
        List<Hole> sorted = new ArrayList<>(holes);
        sorted.sort(Comparator.comparingDouble(Hole::y));
        List<HoleLine> lines = new ArrayList<>();
        int start = 0;
        for (int i = 1; i <= sorted.size(); i++) {
            if (i == sorted.size() || sorted.get(i).y() - sorted.get(start).y() > IN_LINE) {
                List<Hole> line = new ArrayList<>(sorted.subList(start, i));
                line.sort(Comparator.comparingDouble(Hole::x));
                lines.add(new HoleLine(List.copyOf(line)));
                start = i;
            }
        }
        return List.copyOf(lines);
    }
}
