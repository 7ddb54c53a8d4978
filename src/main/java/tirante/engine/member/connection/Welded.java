package tirante.engine.member.connection;

import java.util.List;
import org.jspecify.annotations.Nullable;
import tirante.engine.text.Keyed;

/**
 * A fillet-welded end. The lengths are those on each connected element, in mm.
 *
 * @param longitudinal has no length or two. On an angle, they are at the heel and at the toe
 * @param slotWidth is that of a slotted tube, and is 0 when the slot is made good
 */
public record Welded(
        @Nullable ConnectedElements through,
        List<Double> longitudinal,
        @Nullable Double transverse,
        @Nullable Double leg,
        @Nullable Electrode electrode,
        @Nullable Double slotWidth,
        @Nullable Gusset gusset,
        CtChoice ct)
        implements Connection {

    /** The weld metal, with its strength fw in MPa. */
    public enum Electrode implements Keyed {
        E60(415),
        E70(485),
        E80(550);

        private final double fw;

        Electrode(double fw) {
            this.fw = fw;
        }

        public double fw() {
            return fw;
        }

        @Override
        public String key() {
            return name();
        }
    }

    @Override
    public Type type() {
        return Type.WELDED;
    }

    public Welded withParts(@Nullable ConnectedElements through, Electrode electrode, @Nullable Gusset gusset) {
        return new Welded(through, longitudinal, transverse, leg, electrode, slotWidth, gusset, ct);
    }

    public Welded withFillets(List<Double> longitudinal, @Nullable Double transverse, @Nullable Double leg) {
        return new Welded(through, longitudinal, transverse, leg, electrode, slotWidth, gusset, ct);
    }
}
