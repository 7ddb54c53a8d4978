package tirante.engine.member.connection;

import org.jspecify.annotations.Nullable;
import tirante.engine.text.Keyed;
import tirante.engine.text.Message;

/**
 * A bolted end.
 *
 * @param pattern places the holes of the connected element, or of each flange when all elements are bolted
 * @param webPattern places the holes of the web, and is set only when all elements are bolted
 * @param slip is set when the joint is slip-critical
 */
public record Bolted(
        @Nullable ConnectedElements through,
        Bolt bolt,
        HoleSpec hole,
        HolePattern pattern,
        @Nullable HolePattern webPattern,
        Options options,
        @Nullable Slip slip,
        @Nullable Gusset gusset,
        CtChoice ct)
        implements Connection {

    /**
     * The settings that seldom depart from their defaults.
     *
     * @param bareWeathering marks unpainted weathering steel, which takes a shorter greatest pitch
     * @param cts is the tension-stress factor of block shear: 1 or 0.5
     * @param splice says whether the plate is a splice cover, whose net area is capped
     */
    public record Options(
            boolean holeDeformationLimited,
            Paths paths,
            EdgeFinish endFinish,
            EdgeFinish sideFinish,
            boolean bareWeathering,
            double cts,
            boolean splice) {
        public static final Options DEFAULT =
                new Options(true, Paths.ALL, EdgeFinish.SAWN, EdgeFinish.ROLLED, false, 1, false);
    }

    /** Which rupture paths take the whole force. */
    public enum Paths implements Keyed {
        ALL,
        LEADING
    }

    /** How an edge was made: sawn or sheared, or else rolled or flame-cut. */
    public enum EdgeFinish implements Keyed {
        SAWN,
        ROLLED
    }

    /**
     * A slip-critical joint.
     *
     * @param serviceForce is in kN, and is 70 % of the design force unless given
     */
    public record Slip(
            Surface surface, int fillers, @Nullable Double serviceForce) {}

    /** The faying surfaces. */
    public enum Surface implements Keyed {
        MILL_SCALE,
        BLASTED,
        GALVANISED_ROUGHENED,
        GALVANISED;

        public Message label() {
            return Message.of("surface." + key());
        }
    }

    @Override
    public Type type() {
        return Type.BOLTED;
    }

    public Bolted withBolts(@Nullable ConnectedElements through, Bolt bolt) {
        return new Bolted(through, bolt, hole, pattern, webPattern, options, slip, gusset, ct);
    }

    public Bolted withLayout(HolePattern pattern, @Nullable HolePattern webPattern, @Nullable Gusset gusset) {
        return new Bolted(through, bolt, hole, pattern, webPattern, options, slip, gusset, ct);
    }
}
