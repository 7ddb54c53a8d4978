package tirante.engine.design.joint;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import tirante.engine.design.AngleGauges;
import tirante.engine.design.Customary;
import tirante.engine.design.DesignLimits;
import tirante.engine.design.DesignRequest;
import tirante.engine.design.DimensionSteps;
import tirante.engine.design.OpenSize;
import tirante.engine.member.Limits;
import tirante.engine.member.Shape;
import tirante.engine.member.connection.BoltSize;
import tirante.engine.member.connection.Bolted;
import tirante.engine.member.connection.ConnectedElements;
import tirante.engine.member.connection.Gusset;
import tirante.engine.member.connection.HolePattern;
import tirante.engine.section.Element;
import tirante.engine.section.Geometry;

/** Lists the layouts that a request allows on one section. */
final class BoltLayouts {
    private static final int LEAST_PER_LINE = 2;
    private static final int MOST_PER_LINE = 12;
    private static final List<Double> UNUSED = List.of(0.0);

    private final DesignRequest request;
    private final Bolted given;
    private final JointTrials trials;

    BoltLayouts(DesignRequest request, Bolted given, JointTrials trials) {
        this.request = request;
        this.given = given;
        this.trials = trials;
    }

    /**
     * Returns the layouts with the largest bolt first, since it tends to need the fewest.
     *
     * @param gusset the one that every layout gets
     */
    List<BoltLayout> through(ConnectedElements through, @Nullable Gusset gusset) {
        DesignLimits limits = request.limits();
        List<BoltSize> sizes = !request.leaves(OpenSize.BOLT_SIZE)
                ? List.of(given.bolt().size())
                : limits.boltSizes().isEmpty()
                        ? Customary.boltSizes(given.bolt().grade(), limits.stock())
                        : limits.boltSizes();
        Double hole = given.hole().diameter();
        Bolted gusseted = given.withLayout(given.pattern(), given.webPattern(), gusset);
        return sizes.stream()
                .filter(size -> hole == null || hole >= size.diameter())
                .sorted(Comparator.comparingDouble(BoltSize::diameter).reversed())
                .flatMap(
                        size -> of(through, new BoltRanges(trials.edition(), gusseted, size, limits.common())).stream())
                .toList();
    }

    private List<BoltLayout> of(ConnectedElements through, BoltRanges ranges) {
        Shape shape = trials.profile().shape();
        List<Element> elements = Geometry.of(shape).bolted(through);
        if (ranges.customary()
                && !isOwnBolt()
                && !suits(
                        ranges.size(),
                        trials.profile().geometry().welded(through).get(0))) {
            return List.of();
        }
        Gauging gauging = new Gauging(shape, elements.get(0), ranges);
        Bolted joint =
                ranges.given().withBolts(request.written(through), given.bolt().withSize(ranges.size()));
        if (!(given.pattern() instanceof HolePattern.Grid grid)) {
            boolean room = ((HolePattern.Listed) given.pattern())
                    .holes().stream().allMatch(hole -> gauging.roomForNut(hole.y()));
            return room
                    ? List.of(new BoltLayout(joint, null, null, 1, List.of(1), UNUSED, UNUSED, gussetEnds(ranges), 0))
                    : List.of();
        }
        List<BoltLayout> layouts = new ArrayList<>();
        boolean webOpen = elements.size() > 1 && given.webPattern() == null;
        List<BoltLines> webs =
                webOpen ? new Gauging(shape, elements.get(1), ranges).places(null, null, null) : List.of();
        for (BoltLines lines : places(grid, elements.get(0), gauging, ranges)) {
            if (!webOpen) {
                layouts.add(layout(joint, grid, elements, ranges, lines, null));
            }
            webs.forEach(web -> layouts.add(layout(joint, grid, elements, ranges, lines, web)));
        }
        return layouts;
    }

    private boolean isOwnBolt() {
        return !request.leaves(OpenSize.BOLT_SIZE)
                || !request.limits().boltSizes().isEmpty();
    }

    /** A metric bolt counts as the inch size next to it, so sizes are compared to the millimetre. */
    private static boolean suits(BoltSize bolt, Element element) {
        return !Customary.isSmallBolt(bolt, element)
                && (element.kind() != Element.Kind.LEG
                        || Math.round(bolt.diameter())
                                <= Math.round(AngleGauges.of(element.width()).largestBolt()));
    }

    /** Under common stock a leg takes its tabled gauges, unless the user's own bolt or lines do not fit them. */
    private List<BoltLines> places(HolePattern.Grid grid, Element element, Gauging gauging, BoltRanges ranges) {
        Integer lines = request.leaves(OpenSize.LINES) ? null : grid.lines();
        Double gauge = request.leaves(OpenSize.GAUGE) ? null : grid.gauge();
        if (ranges.customary() && element.kind() == Element.Kind.LEG && gauge == null && grid.edge() == null) {

            List<BoltLines> tabled = gauging.tabledPlaces().stream()
                    .filter(place -> lines == null || place.lines() == lines)
                    .toList();
            if (!tabled.isEmpty() || (!isOwnBolt() && lines == null)) {
                return tabled;
            }
        }
        return gauging.places(lines, gauge, grid.edge());
    }

    private BoltLayout layout(
            Bolted joint,
            HolePattern.Grid grid,
            List<Element> elements,
            BoltRanges ranges,
            BoltLines lines,
            @Nullable BoltLines web) {
        double thickness =
                elements.stream().mapToDouble(Element::thickness).min().orElseThrow();
        double stagger = lines.lines() > 1 ? grid.stagger() : 0;
        List<Double> ends = DimensionSteps.fixedOr(
                grid.end(),
                ranges.ends(thickness).stream()
                        .map(end -> end - Math.min(0, stagger))
                        .toList());
        int lineCount = lines.lines() + (web == null ? 0 : web.lines());
        List<Integer> perLine = request.leaves(OpenSize.PER_LINE)
                ? IntStream.rangeClosed(LEAST_PER_LINE, Math.min(MOST_PER_LINE, Limits.HOLES / lineCount))
                        .boxed()
                        .toList()
                : grid.perLine() * lineCount <= Limits.HOLES ? List.of(grid.perLine()) : List.of();
        // The search relies on a longer joint being no weaker, which ends where the joint counts as long.
        double longest = request.leaves(OpenSize.PER_LINE) || request.leaves(OpenSize.PITCH)
                ? Math.min(
                                trials.edition().longJoint().over(),
                                trials.reach()
                                        - DimensionSteps.last(ends)
                                        - ranges.hole().along() / 2)
                        - Math.abs(stagger)
                : Limits.LENGTH;
        return new BoltLayout(
                joint,
                lines,
                web,
                lines.lines() * elements.get(0).copies() + (web == null ? 0 : web.lines()),
                perLine,
                DimensionSteps.fixedOr(request.leaves(OpenSize.PITCH) ? null : grid.pitch(), ranges.pitches(thickness)),
                ends,
                gussetEnds(ranges),
                Math.min(longest, Objects.requireNonNullElse(request.limits().jointLength(), longest)));
    }

    private List<Double> gussetEnds(BoltRanges ranges) {
        Gusset gusset = ranges.given().gusset();
        return gusset == null ? UNUSED : DimensionSteps.fixedOr(gusset.end(), ranges.ends(gusset.t()));
    }
}
