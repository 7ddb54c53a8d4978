package tirante.engine.joint;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.PropertyDefaults;
import net.jqwik.api.Provide;
import net.jqwik.api.ShrinkingMode;
import tirante.engine.member.connection.Hole;
import tirante.engine.sheet.Check;
import tirante.support.Specimen;

/** The searches for paths and blocks against trying everything, on a plate of 300 x 10 mm with d' = 16 mm. */
@PropertyDefaults(tries = 150, shrinking = ShrinkingMode.OFF)
class SearchTest {
    private static final double WIDTH = 300;
    private static final double HOLE = 16;

    /** Up to 8 holes, on a lattice coarse enough that some share a line or a row. */
    @Provide
    Arbitrary<List<Hole>> layouts() {
        return Combinators.combine(
                        Arbitraries.integers().between(1, 9),
                        Arbitraries.integers().between(1, 11))
                .as((row, line) -> new Hole(10 + 20 * row, 25 * line + line % 3))
                .list()
                .uniqueElements()
                .ofMinSize(1)
                .ofMaxSize(8);
    }

    private static Specimen plate(List<Hole> holes) {
        return Specimen.boltedPlate()
                .with("section.b", WIDTH)
                .with("connection.bolt.size", "M12")
                .without("connection.grid")
                .with(
                        "connection.holes",
                        holes.stream().map(hole -> List.of(hole.x(), hole.y())).toList());
    }

    /** Every subset whose y increases strictly. */
    private static List<List<Hole>> chains(List<Hole> holes) {
        List<Hole> sorted =
                holes.stream().sorted(Comparator.comparingDouble(Hole::y)).toList();
        return IntStream.range(0, 1 << sorted.size())
                .mapToObj(bits -> IntStream.range(0, sorted.size())
                        .filter(i -> (bits >> i & 1) == 1)
                        .mapToObj(sorted::get)
                        .toList())
                .filter(chain -> chain.stream().mapToDouble(Hole::y).distinct().count() == chain.size())
                .toList();
    }

    private static double diagonals(List<Hole> line) {
        return IntStream.range(1, line.size())
                .mapToDouble(i -> Math.pow(line.get(i).x() - line.get(i - 1).x(), 2)
                        / (4 * (line.get(i).y() - line.get(i - 1).y())))
                .sum();
    }

    /** Whether the hole is on the body's side of a polyline that runs straight on from its ends. */
    private static boolean ahead(Hole hole, List<Hole> line) {
        double x = line.get(0).x();
        for (int i = 1; i < line.size() && hole.y() > line.get(i - 1).y(); i++) {
            Hole from = line.get(i - 1);
            Hole to = line.get(i);
            x = from.x() + (to.x() - from.x()) * Math.min(1, (hole.y() - from.y()) / (to.y() - from.y()));
        }
        return hole.x() > x + 1e-6;
    }

    private static double leastArea(List<Hole> holes, double width, boolean leading) {
        return chains(holes).stream()
                .filter(chain -> !chain.isEmpty())
                .mapToDouble(chain -> 10
                        * (width - HOLE * chain.size() + diagonals(chain))
                        / (1
                                - (leading
                                                ? holes.stream()
                                                        .filter(hole -> ahead(hole, chain))
                                                        .count()
                                                : 0)
                                        / (double) holes.size()))
                .min()
                .orElseThrow();
    }

    @Property(seed = "1")
    void thePathSearchEqualsTryingEveryChain(@ForAll("layouts") List<Hole> holes) {
        plate(holes)
                .has("An", leastArea(holes, WIDTH, false))
                .with("connection.paths", "leading")
                .has("An", leastArea(holes, WIDTH, true));
    }

    /** Where holes take most of the width, the first guess at the leading path is often wrong. */
    @Property(seed = "5", tries = 400)
    void theLeadingPathIsFoundInACrowdedPlate(@ForAll("layouts") List<Hole> holes) {
        PathSearch search = new PathSearch(holes, hole -> HOLE);
        double width = search.worst(1).get(0).loss() + 2;

        for (int shown : List.of(1, 4)) {
            HoleChain chain = search.worstWithBoltsAhead(shown, width).get(0);
            assertThat(10 * (width - chain.loss()) / (1 - chain.boltsAhead() / (double) holes.size()))
                    .isCloseTo(leastArea(holes, width, true), within(1e-3));
        }
    }

    @Property(seed = "2")
    void aFurtherHoleNeverRaisesTheNetArea(@ForAll("layouts") List<Hole> holes) {
        double before = holes.size() == 1
                ? WIDTH * 10
                : plate(holes.subList(1, holes.size())).at("values.An").doubleValue();

        assertThat(plate(holes).at("values.An").doubleValue()).isLessThanOrEqualTo(before + 1e-4);
    }

    @Property(seed = "3")
    void mirroringThePlateChangesNothing(@ForAll("layouts") List<Hole> holes, @ForAll boolean leading) {
        List<Hole> mirrored =
                holes.stream().map(hole -> new Hole(hole.x(), WIDTH - hole.y())).toList();

        assertThat(outcomes(mirrored, leading)).isEqualTo(outcomes(holes, leading));
    }

    private static List<String> outcomes(List<Hole> holes, boolean leading) {
        return plate(holes)
                .with("connection.paths", leading ? "leading" : "all")
                .with("connection.gusset", "{'t':8,'end':30,'width':330}")
                .calculation()
                .sheet()
                .checks()
                .stream()
                .map(check -> check.id() + " " + check.status() + " "
                        + (check instanceof Check.Strength strength
                                ? (float) strength.resistance().value()
                                : 0))
                .toList();
    }

    /** The gross and net lengths in shear and the net width in tension of one piece that tears out. */
    private record Piece(double gross, double net, double tension) {
        Piece and(Piece other) {
            return new Piece(gross + other.gross, net + other.net, tension + other.tension);
        }

        double resistance() {
            return 10 * (Math.min(150 * gross, 240 * net) + 400 * tension) / 1.35;
        }
    }

    /** Every piece from {@code from} to {@code to}, each an edge or a line, that takes the holes between with it. */
    private static List<Piece> pieces(List<Hole> all, double from, double to) {
        List<Hole> holes =
                all.stream().filter(hole -> hole.y() >= from && hole.y() <= to).toList();
        List<Piece> pieces = new ArrayList<>();
        for (List<Hole> inner : chains(
                holes.stream().filter(hole -> hole.y() > from && hole.y() < to).toList())) {
            for (List<Hole> start : corners(holes, from)) {
                for (List<Hole> end : corners(holes, to)) {
                    List<Hole> face =
                            Stream.of(start, inner, end).flatMap(List::stream).toList();
                    if (!face.isEmpty() && holes.stream().noneMatch(hole -> ahead(hole, face))) {
                        Piece piece = new Piece(0, 0, to - from - HOLE * inner.size() + diagonals(face));
                        for (Hole corner :
                                Stream.concat(start.stream(), end.stream()).toList()) {
                            double half = holes.contains(corner) ? HOLE / 2 : 0;
                            long cut = holes.stream()
                                    .filter(hole -> hole.y() == corner.y())
                                    .count();
                            piece = piece.and(new Piece(corner.x(), corner.x() - cut * HOLE + half, -half));
                        }
                        pieces.add(piece);
                    }
                }
            }
        }
        return pieces;
    }

    /** None on an edge. On a line, its innermost hole or the depth of the deepest. */
    private static List<List<Hole>> corners(List<Hole> holes, double y) {
        if (y == 0 || y == WIDTH) {
            return List.of(List.of());
        }
        return Stream.of(holes.stream().filter(hole -> hole.y() == y), holes.stream())
                .map(some -> List.of(new Hole(some.mapToDouble(Hole::x).max().orElseThrow(), y)))
                .toList();
    }

    @Property(seed = "6")
    void theBlockSearchOfAFlangeEqualsTryingEveryBlock(@ForAll("layouts") List<Hole> layout) {
        List<Hole> holes = Stream.concat(
                        layout.stream().filter(hole -> hole.y() < 110 || hole.y() > 190),
                        Stream.of(new Hole(layout.get(0).x(), 125), new Hole(90, 175)))
                .toList();
        List<Piece> blocks = new ArrayList<>();
        pieces(holes, 0, 125).forEach(near -> pieces(holes, 175, WIDTH).forEach(far -> blocks.add(near.and(far))));
        // A stem of 8 mm under a flange of 10.
        double stem = 0.8 * Math.min(layout.get(0).x(), 90);
        pieces(holes, 0, WIDTH).forEach(whole -> blocks.add(whole.and(new Piece(stem, stem, 0))));

        plate(holes)
                .with("section", "{'shape':'tee','d':150,'bf':300,'tw':8,'tf':10}")
                .with("connection.through", "flanges")
                .resists(
                        "block-shear",
                        blocks.stream().mapToDouble(Piece::resistance).min().orElseThrow());
    }

    @Property(seed = "4")
    void theBlockSearchEqualsTryingEveryBlock(@ForAll("layouts") List<Hole> holes) {
        double[] lines = holes.stream().mapToDouble(Hole::y).distinct().sorted().toArray();
        double last = lines[lines.length - 1];
        List<Piece> blocks = new ArrayList<>(pieces(holes, 0, last));
        blocks.addAll(pieces(holes, lines[0], WIDTH));
        if (lines.length > 1) {
            blocks.addAll(pieces(holes, lines[0], last));
        }
        for (int split = 1; split < lines.length; split++) {
            List<Piece> far = pieces(holes, lines[split], WIDTH);
            pieces(holes, 0, lines[split - 1]).forEach(near -> far.forEach(piece -> blocks.add(near.and(piece))));
        }

        plate(holes)
                .resists(
                        "block-shear",
                        blocks.stream().mapToDouble(Piece::resistance).min().orElseThrow());
    }
}
