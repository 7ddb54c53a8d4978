package tirante.member.geometry;

import java.util.Objects;
import tirante.formula.Tolerance;
import tirante.member.Section;
import tirante.member.Shape;

/**
 * The properties of one component, in mm and mm². The y axis lies along the connected leg of an angle, the web of a
 * channel, an I or a tee, the width of a plate, and the side h of a tube.
 *
 * @param centroid its distance from the back of an angle's connected leg, the back of a channel's web or the outer
 *     face of a tee's flange; for the symmetric shapes, from the outer face
 */
public record SectionProperties(double area, double centroid, double rx, double ry, double rmin) {
    /** From the dimensions: sharp-cornered plates, but for a rectangular tube's outer corner radius of 2t. */
    public static SectionProperties of(Shape shape) {
        if (shape instanceof Shape.Plate plate) {
            AreaSum sum = new AreaSum().rectangle(0, 0, plate.t(), plate.b());
            return sum.properties(sum.centroidX());
        }
        if (shape instanceof Shape.Angle angle) {
            AreaSum sum = angle(angle);
            return sum.properties(sum.centroidX());
        }
        if (shape instanceof Shape.Flanged flanged) {
            return flanged(flanged);
        }
        if (shape instanceof Shape.RectTube tube) {
            return rectTube(tube);
        }
        return shape instanceof Shape.RoundTube tube
                ? ring(tube.d(), tube.d() - 2 * tube.t())
                : ring(((Shape.RoundBar) shape).d(), 0);
    }

    /** From the heel of an angle to its centroid, along the connected leg. */
    public static double centroidAlongLeg(Shape.Angle angle) {
        return angle(angle).centroidY();
    }

    /** With the user's own values in place. The least radius is never above rx or ry. */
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

    private static AreaSum angle(Shape.Angle angle) {
        return new AreaSum()
                .rectangle(0, 0, angle.t(), angle.b())
                .rectangle(angle.t(), 0, angle.b2() - angle.t(), angle.t());
    }

    private static SectionProperties flanged(Shape.Flanged shape) {
        boolean channel = shape.kind() == Shape.Kind.CHANNEL;
        AreaSum sum = new AreaSum()
                .rectangle(0, 0, shape.bf(), shape.tf())
                .rectangle(channel ? 0 : (shape.bf() - shape.tw()) / 2, shape.tf(), shape.tw(), shape.webDepth());
        if (shape.flanges() == 2) {
            sum.rectangle(0, shape.d() - shape.tf(), shape.bf(), shape.tf());
        }
        return sum.properties(channel ? sum.centroidX() : sum.centroidY());
    }

    private static SectionProperties rectTube(Shape.RectTube tube) {
        double t = tube.t();
        return new AreaSum()
                .centredRoundedRectangle(tube.b(), tube.h(), 2 * t, 1)
                .centredRoundedRectangle(tube.b() - 2 * t, tube.h() - 2 * t, t, -1)
                .properties(tube.h() / 2);
    }

    private static SectionProperties ring(double outer, double inner) {
        double radius = Math.hypot(outer, inner) / 4;
        return new SectionProperties(Math.PI * (outer * outer - inner * inner) / 4, outer / 2, radius, radius, radius);
    }
}
