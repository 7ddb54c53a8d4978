package tirante.engine.member;

import org.jspecify.annotations.Nullable;
import tirante.engine.text.Keyed;
import tirante.engine.text.Message;

/**
 * The lengths and restraints that slenderness depends on, in mm.
 *
 * @param unbracedX is the unbraced length that goes with rx, when it is not the whole length
 * @param spacers counts the connectors between the components of a pair, without those at its ends
 */
public record Span(
        @Nullable Double length,
        @Nullable Double unbracedX,
        @Nullable Double unbracedY,
        @Nullable Integer spacers,
        boolean pretensioned,
        @Nullable OwnLimit limit,
        StrutOptions strut) {
    /** 5.2.8.3: the engineer's own slenderness limit, whose reason is printed. */
    public record OwnLimit(double value, String reason) {}

    /**
     * What matters only in compression.
     *
     * @param unbracedZ is the unbraced length in twist
     * @param tensionOnly marks a member that goes slack in place of taking compression, such as a diagonal of an X
     */
    public record StrutOptions(
            @Nullable Double unbracedZ,
            Connectors connectors,
            Truss truss,
            boolean tensionOnly,
            @Nullable OwnLimit limit) {

        public static final StrutOptions DEFAULT = new StrutOptions(null, Connectors.SNUG, Truss.PLANE, false, null);
    }

    /** How the spacers of a pair are fastened. */
    public enum Connectors implements Keyed {
        SNUG,
        PRETENSIONED,
        WELDED;

        public Message label() {
            return Message.of("connectors." + key());
        }
    }

    /** The truss that a single angle is a web member of, which sets how firmly its ends are held. */
    public enum Truss implements Keyed {
        PLANE,
        SPACE;

        public Message label() {
            return Message.of("truss-kind." + key());
        }
    }

    public Span withSpacers(@Nullable Integer count) {
        return new Span(length, unbracedX, unbracedY, count, pretensioned, limit, strut);
    }

    /** Returns the same restraints on a bar of other lengths. */
    public Span withLengths(@Nullable Double whole, @Nullable Double aboutX, @Nullable Double aboutY) {
        return new Span(whole, aboutX, aboutY, spacers, pretensioned, limit, strut);
    }

    /** Returns the length for bending about x, which is the whole length unless one is given. */
    public @Nullable Double aboutX() {
        return unbracedX == null ? length : unbracedX;
    }

    public @Nullable Double aboutY() {
        return unbracedY == null ? length : unbracedY;
    }
}
