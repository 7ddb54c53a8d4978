package tirante.engine.member;

import org.jspecify.annotations.Nullable;

/**
 * The cross-section as the document gives it.
 *
 * @param count is 2 for a pair. When it is unknown, a name such as {@code 2L 2" x 1/4"} decides
 * @param gap lies between the components of a pair
 * @param toeToToe turns a pair of channels so that their flanges face each other, and not their backs
 */
public record Section(
        Source source,
        Overrides overrides,
        @Nullable Integer count,
        @Nullable Double gap,
        boolean toeToToe) {

    /** Where the dimensions come from. */
    public sealed interface Source permits Catalogued, Shape {}

    /**
     * A section of the catalogue, named as the user typed it.
     *
     * @param rotated swaps the sides h and b of a rectangular tube
     */
    public record Catalogued(String name, boolean rotated) implements Source {}

    /**
     * The user's own properties of one component, which replace the computed or tabled ones.
     *
     * @param j is the torsion constant, in mm⁴
     * @param cw is the warping constant, in mm⁶
     * @param web is the depth of the web clear of its fillets
     * @param rolled says that an I given by its dimensions is not welded
     */
    public record Overrides(
            @Nullable Double area,
            @Nullable Double centroid,
            @Nullable Double rx,
            @Nullable Double ry,
            @Nullable Double rmin,
            @Nullable Double j,
            @Nullable Double cw,
            @Nullable Double web,
            boolean rolled) {
        public static final Overrides NONE = new Overrides(null, null, null, null, null, null, null, null, false);
    }

    public static Section named(String name) {
        return new Section(new Catalogued(name, false), Overrides.NONE, null, null, false);
    }

    /** Returns another component in the same arrangement. The user's own properties described the old one. */
    public Section withSource(Source other) {
        return new Section(other, Overrides.NONE, count, gap, toeToToe);
    }

    public Section withGap(double other) {
        return new Section(source, overrides, count, other, toeToToe);
    }
}
