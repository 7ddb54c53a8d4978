package tirante.member;

import org.jspecify.annotations.Nullable;

/**
 * What slenderness depends on, in mm.
 *
 * @param unbracedX the unbraced length that goes with rx, when it is not the whole length
 * @param spacers between the components of a pair, ends not counted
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
