package tirante.engine.joint;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import tirante.engine.member.connection.Hole;
import tirante.engine.section.Element;

/**
 * Finds the blocks that free all the bolts of an element. A tension face runs through the innermost hole of each line.
 * But s²/(4g) grows without bound, so where a line ends short the face may also pass in front of it, and a shear plane
 * along it may run on to the depth of the block's deepest hole.
 */
public final class BlockSearch {
    private final Element element;
    private final List<Hole> innermost;
    private final double holeWidth;

    /** A tension face from its start to this point, and its net width up to a constant. */
    private record Face(
            Hole point, double netWidth, @Nullable Face previous) {
        List<Hole> points() {
            List<Hole> points = new ArrayList<>();
            for (Face face = this; face != null; face = face.previous) {
                points.add(face.point);
            }
            points.sort(Comparator.comparingDouble(Hole::y));
            return points;
        }
    }

    /** The weakest faces from one start to each of a row of holes, none of which leaves a bolt attached. */
    private final class Sweep {
        private final @Nullable Double edge;
        private final List<Face> faces = new ArrayList<>();

        /** Starts from the edge at this y, or from the first point when {@code edge} is null. */
        Sweep(List<Hole> points, @Nullable Double edge) {
            this.edge = edge;
            for (Hole point : points) {
                faces.add(weakestTo(point, faces.size()));
            }
        }

        /** Returns the faces that meet a shear plane along this line. */
        List<Face> endingOn(int line) {
            Face atHole = faces.get(line);
            double deepest = deepestOf(line);
            return deepest > atHole.point.x()
                    ? List.of(atHole, weakestTo(new Hole(deepest, atHole.point.y()), line))
                    : List.of(atHole);
        }

        private double deepestOf(int lines) {
            double deepest = 0;
            for (Face face : faces.subList(0, lines)) {
                deepest = Math.max(deepest, face.point.x());
            }
            return deepest;
        }

        private Face weakestTo(Hole point, int linesBefore) {
            Face weakest = linesBefore == 0 && edge == null ? new Face(point, 0, null) : null;
            if (edge != null && point.x() >= deepestOf(linesBefore)) {
                Face start = new Face(new Hole(point.x(), edge), 0, null);
                weakest = new Face(point, Math.abs(point.y() - edge) - holeWidth, start);
            }
            double steepest = Double.NEGATIVE_INFINITY;
            for (int i = linesBefore - 1; i >= 0; i--) {
                Face before = faces.get(i);
                double gauge = Math.abs(point.y() - before.point.y());
                double slope = (before.point.x() - point.x()) / gauge;
                double netWidth =
                        before.netWidth + gauge - holeWidth + Math.abs(HoleChain.diagonal(before.point, point));
                // A lesser slope would pass behind a hole already seen, and leave its bolt attached.
                if (slope >= steepest && (weakest == null || netWidth < weakest.netWidth)) {
                    weakest = new Face(point, netWidth, before);
                }
                steepest = Math.max(steepest, slope);
            }
            return Objects.requireNonNull(weakest);
        }
    }

    private BlockSearch(HoleGroup group, double holeWidth) {
        this.element = group.element();
        this.innermost = group.lines().stream().map(HoleLine::innermost).toList();
        this.holeWidth = holeWidth;
    }

    /** Returns every block to try, and none for one line between two flanges. {@code holeWidth} is d'. */
    public static List<ShearBlock> blocks(HoleGroup group, double holeWidth) {
        return new BlockSearch(group, holeWidth).all();
    }

    private List<ShearBlock> all() {
        Element.Kind kind = element.kind();
        List<Hole> backwards = new ArrayList<>(innermost);
        Collections.reverse(backwards);
        Sweep fromZero = new Sweep(innermost, 0.0);
        Sweep fromWidth = new Sweep(backwards, element.width());
        int lines = innermost.size();
        List<ShearBlock> blocks = new ArrayList<>();
        if (kind == Element.Kind.FLANGE) {
            int beforeWeb = (int) innermost.stream()
                    .filter(hole -> hole.y() < element.divide())
                    .count();
            addStrips(blocks, fromZero, fromWidth, beforeWeb);
            blocks.add(wholeFlange(fromZero, beforeWeb));
            return blocks;
        }
        if (lines > 1) {
            addBetweenLines(blocks);
        }
        for (int split = lines; split >= 0; split--) {
            if ((split == 0 || kind.freeAtZero()) && (split == lines || kind.freeAtWidth())) {
                addStrips(blocks, fromZero, fromWidth, split);
            }
        }
        return blocks;
    }

    private void addBetweenLines(List<ShearBlock> blocks) {
        Hole first = innermost.get(0);
        double deepest = innermost.stream().mapToDouble(Hole::x).max().orElseThrow();
        for (Hole start : new LinkedHashSet<>(List.of(first, new Hole(deepest, first.y())))) {
            List<Hole> points = new ArrayList<>(innermost);
            points.set(0, start);
            for (Face face : new Sweep(points, null).endingOn(points.size() - 1)) {
                blocks.add(new ShearBlock(
                        ShearBlock.Kind.BETWEEN_LINES, element, List.of(start, face.point), List.of(face.points())));
            }
        }
    }

    /** The first {@code split} lines tear out towards y = 0, and the others towards the far edge. */
    private void addStrips(List<ShearBlock> blocks, Sweep fromZero, Sweep fromWidth, int split) {
        int others = innermost.size() - split;
        if (split == 0 || others == 0) {
            (others == 0 ? fromZero : fromWidth)
                    .endingOn(innermost.size() - 1)
                    .forEach(face -> blocks.add(strips(ShearBlock.Kind.TO_EDGE, List.of(face))));
            return;
        }
        for (Face near : fromZero.endingOn(split - 1)) {
            for (Face far : fromWidth.endingOn(others - 1)) {
                blocks.add(strips(ShearBlock.Kind.TWO_STRIPS, List.of(near, far)));
            }
        }
    }

    /** The web shears as far as the shallower of the two lines beside it. */
    private ShearBlock wholeFlange(Sweep fromZero, int beforeWeb) {
        double sheared = Math.min(
                innermost.get(Math.max(0, beforeWeb - 1)).x(),
                innermost.get(Math.min(innermost.size() - 1, beforeWeb)).x());
        Face weakest = null;
        double deepest = 0;
        for (int line = innermost.size() - 1; line >= 0; line--) {
            Face face = fromZero.faces.get(line);
            double netWidth = face.netWidth + element.width() - face.point.y();
            if (face.point.x() >= deepest && (weakest == null || netWidth < weakest.netWidth)) {
                weakest = new Face(new Hole(face.point.x(), element.width()), netWidth, face);
            }
            deepest = Math.max(deepest, face.point.x());
        }
        return new ShearBlock(
                ShearBlock.Kind.WHOLE_FLANGE,
                element,
                List.of(new Hole(sheared, element.divide())),
                List.of(Objects.requireNonNull(weakest).points()));
    }

    private ShearBlock strips(ShearBlock.Kind kind, List<Face> faces) {
        return new ShearBlock(
                kind,
                element,
                faces.stream().map(Face::point).toList(),
                faces.stream().map(Face::points).toList());
    }
}
