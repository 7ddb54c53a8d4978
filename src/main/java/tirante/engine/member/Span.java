package tirante.engine.member;

import org.jspecify.annotations.Nullable;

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
        @Nullable OwnLimit limit) {
    /** 5.2.8.3: the engineer's own slenderness limit, whose reason is printed. */
    public record OwnLimit(double value, String reason) {}

    public Span withSpacers(@Nullable Integer count) {
        return new Span(length, unbracedX, unbracedY, count, pretensioned, limit);
    }
}
