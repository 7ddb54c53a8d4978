package tirante.engine.design.joint;

import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import tirante.engine.design.Customary;
import tirante.engine.member.Shape;
import tirante.engine.member.connection.Bolted;
import tirante.engine.nbr8800.edition.Edition;
import tirante.engine.section.Element;

/** Where a detailer puts bolts of a given size, in mm. These are the places that a search of common stock starts from. */
public final class CustomaryBolts {
    private final BoltRanges ranges;

    /** Lines of bolts across an element. Their {@code gauge} is null when there is only one. */
    public record Lines(int count, @Nullable Double gauge, double edge) {}

    public CustomaryBolts(Edition edition, Bolted joint) {
        this.ranges = new BoltRanges(edition, joint, joint.bolt().size(), true);
    }

    public double pitch(double thickness) {
        return ranges.pitches(thickness).get(0);
    }

    public double end(double thickness) {
        return ranges.ends(thickness).get(0);
    }

    /** Returns the fewest lines that fit, keeping what is given. A leg takes its tabled gauge, fit or not. */
    public Optional<Lines> lines(
            Shape shape, Element element, @Nullable Integer count, @Nullable Double gauge, @Nullable Double edge) {
        Gauging gauging = new Gauging(shape, element, ranges);
        boolean tabled = element.kind() == Element.Kind.LEG && gauge == null && edge == null;
        int wanted = count == null ? 1 : count;
        return Stream.concat(
                        tabled
                                ? gauging.tabledPlaces().stream().filter(place -> place.lines() == wanted)
                                : Stream.empty(),
                        gauging.places(count, gauge, edge).stream())
                .map(place -> new Lines(place.lines(), place.gauge(), place.edge()))
                .findFirst()
                .or(() -> Optional.of(
                                new Lines(1, null, Math.rint(element.width() - Customary.angleGauge(element.width()))))
                        .filter(any -> tabled && wanted == 1));
    }
}
