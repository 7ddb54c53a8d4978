package tirante.engine.member;

import org.jspecify.annotations.Nullable;

/**
 * The cross-section as the document gives it.
 *
 * @param count is 2 for a pair. When it is unknown, a name such as {@code 2L 2" x 1/4"} decides
 * @param gap lies between the backs of a pair
 */
public record Section(
        Source source,
        Overrides overrides,
        @Nullable Integer count,
        @Nullable Double gap) {
    /** Where the dimensions come from. */
    public sealed interface Source permits Catalogued, Shape {}

    /**
     * A section of the catalogue, named as the user typed it.
     *
     * @param rotated swaps the sides h and b of a rectangular tube
     */
    public record Catalogued(String name, boolean rotated) implements Source {}

    /** The user's own properties of one component, which replace the computed or tabled ones. */
    public record Overrides(
            @Nullable Double area,
            @Nullable Double centroid,
            @Nullable Double rx,
            @Nullable Double ry,
            @Nullable Double rmin) {
        public static final Overrides NONE = new Overrides(null, null, null, null, null);
    }

    public static Section named(String name) {
        return new Section(new Catalogued(name, false), Overrides.NONE, null, null);
    }

    /** Returns another component in the same arrangement. The user's own properties described the old one. */
    public Section withSource(Source other) {
        return new Section(other, Overrides.NONE, count, gap);
    }

    public Section withGap(double other) {
        return new Section(source, overrides, count, other);
    }
}
