package tirante.nbr8800;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import tirante.member.Hole;
import tirante.member.geometry.Element;
import tirante.member.geometry.HoleGroup;
import tirante.member.geometry.HoleLine;

/**
 * 6.5.6: the blocks that free all the bolts of an element. A tension face runs through the innermost hole of each
 * line, but passes in front of a line that ends short when that is the weaker way.
 */
final class BlockSearch {
    private final Element element;
    private final List<Hole> innermost;
    private final double holeWidth;

    /** A tension face from its start to this point, and its net width. */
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

    private BlockSearch(HoleGroup group, double holeWidth) {
        this.element = group.element();
        this.innermost = group.lines().stream().map(HoleLine::innermost).toList();
        this.holeWidth = holeWidth;
    }

    /** Every block to try; none for one line between two flanges. {@code holeWidth} is d'. */
    static List<Block> blocks(HoleGroup group, double holeWidth) {
        return new BlockSearch(group, holeWidth).all();
    }

    private List<Block> all() {
        Element.Kind kind = element.kind();
        List<Hole> backwards = new ArrayList<>(innermost);
        Collections.reverse(backwards);
        List<Face> fromZero = faces(innermost, 0.0);
        List<Face> fromWidth = faces(backwards, element.width());
        Collections.reverse(fromWidth);
        if (kind == Element.Kind.FLANGE) {
            return flangeBlocks(fromZero, fromWidth);
        }
        int last = innermost.size() - 1;
        List<Block> blocks = new ArrayList<>();
        if (last > 0) {
            List<Hole> face = faces(innermost, null).get(last).points();
            blocks.add(new Block(
                    Block.Kind.BETWEEN_LINES, element, List.of(innermost.get(0), innermost.get(last)), List.of(face)));
        }
        if (kind.freeAtZero()) {
            blocks.add(strips(List.of(fromZero.get(last))));
        }
        if (kind.freeAtWidth()) {
            blocks.add(strips(List.of(fromWidth.get(0))));
        }
        for (int line = 0; line < last && kind.freeAtZero() && kind.freeAtWidth(); line++) {
            blocks.add(strips(List.of(fromZero.get(line), fromWidth.get(line + 1))));
        }
        return blocks;
    }

    /** The tips on either side of the web, and the whole flange. */
    private List<Block> flangeBlocks(List<Face> fromZero, List<Face> fromWidth) {
        int beyondWeb = (int)
                innermost.stream().filter(hole -> hole.y() < element.divide()).count();
        List<Face> tips = new ArrayList<>();
        if (beyondWeb > 0) {
            tips.add(fromZero.get(beyondWeb - 1));
        }
        if (beyondWeb < innermost.size()) {
            tips.add(fromWidth.get(beyondWeb));
        }
        double sheared = tips.stream().mapToDouble(tip -> tip.point.x()).min().orElseThrow();
        Block whole = new Block(
                Block.Kind.WHOLE_FLANGE,
                element,
                List.of(new Hole(sheared, element.divide())),
                List.of(edgeToEdge(fromZero).points()));
        return List.of(strips(tips), whole);
    }

    private Face edgeToEdge(List<Face> fromZero) {
        Face weakest = null;
        double deepest = 0;
        for (int line = fromZero.size() - 1; line >= 0; line--) {
            Face face = fromZero.get(line);
            double netWidth = face.netWidth + element.width() - face.point.y() - holeWidth / 2;
            if (face.point.x() >= deepest && (weakest == null || netWidth < weakest.netWidth)) {
                weakest = new Face(new Hole(face.point.x(), element.width()), netWidth, face);
            }
            deepest = Math.max(deepest, face.point.x());
        }
        return Objects.requireNonNull(weakest);
    }

    private Block strips(List<Face> faces) {
        return new Block(
                faces.size() == 1 ? Block.Kind.TO_EDGE : Block.Kind.TWO_STRIPS,
                element,
                faces.stream().map(Face::point).toList(),
                faces.stream().map(Face::points).toList());
    }

    /** For each hole, the weakest face to it that leaves no bolt attached: from an edge, or else from the first hole. */
    private List<Face> faces(List<Hole> holes, @Nullable Double edge) {
        List<Face> faces = new ArrayList<>();
        double deepest = 0;
        for (Hole hole : holes) {
            Face weakest = faces.isEmpty() && edge == null ? new Face(hole, 0, null) : null;
            if (edge != null && hole.x() >= deepest) {
                Face start = new Face(new Hole(hole.x(), edge), 0, null);
                weakest = new Face(hole, Math.abs(hole.y() - edge) - holeWidth / 2, start);
            }
            double steepest = Double.NEGATIVE_INFINITY;
            for (int i = faces.size() - 1; i >= 0; i--) {
                Face before = faces.get(i);
                double gauge = Math.abs(hole.y() - before.point.y());
                double slope = (before.point.x() - hole.x()) / gauge;
                double netWidth = before.netWidth + gauge - holeWidth + Math.abs(Chain.diagonal(before.point, hole));
                // A lesser slope would pass behind a hole already seen, and leave its bolt attached.
                if (slope >= steepest && (weakest == null || netWidth < weakest.netWidth)) {
                    weakest = new Face(hole, netWidth, before);
                }
                steepest = Math.max(steepest, slope);
            }
            faces.add(Objects.requireNonNull(weakest));
            deepest = Math.max(deepest, hole.x());
        }
        return faces;
    }
}
