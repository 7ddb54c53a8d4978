package tirante.engine.section;

import java.util.Objects;
import tirante.engine.formula.Tolerance;
import tirante.engine.member.Section;

/**
 * The properties of one component, in mm and mm². The y axis lies along the connected leg of an angle, the web of a
 * channel, an I or a tee, the width of a plate, and the side h of a tube.
 *
 * <p>So in an angle ry is about the axis parallel to the connected leg {@code b}, and rx about the axis parallel to the
 * outstanding leg {@code b2}: rx is the greater when the long leg is connected. A pair has its connected legs back to
 * back, so it keeps rx, and its own ry is √(ry² + (centroid + gap/2)²).
 *
 * @param centroid its distance from the back of an angle's connected leg, the back of a channel's web or the outer
 *     face of a tee's flange; for the symmetric shapes, from the outer face
 */
public record SectionProperties(double area, double centroid, double rx, double ry, double rmin) {
    /** Whether the weakest axis is neither x nor y, as in an angle. */
    public boolean hasSkewAxes() {
        return !Tolerance.atLeast(rmin, Math.min(rx, ry));
    }

    /** Puts the user's own values in place, and keeps the least radius at or under rx and ry. */
    public SectionProperties with(Section.Overrides own) {
        double ownRx = Objects.requireNonNullElse(own.rx(), rx);
        double ownRy = Objects.requireNonNullElse(own.ry(), ry);
        boolean principalAxes = Tolerance.same(rmin, Math.min(rx, ry));
        double least = Objects.requireNonNullElse(own.rmin(), principalAxes ? Math.min(ownRx, ownRy) : rmin);
        return new SectionProperties(
                Objects.requireNonNullElse(own.area(), area),
                Objects.requireNonNullElse(own.centroid(), centroid),
                ownRx,
                ownRy,
                Math.min(least, Math.min(ownRx, ownRy)));
    }

    static SectionProperties ofRing(double outer, double inner) {
        double radius = Math.hypot(outer, inner) / 4;
        return new SectionProperties(Math.PI * (outer * outer - inner * inner) / 4, outer / 2, radius, radius, radius);
    }
}
