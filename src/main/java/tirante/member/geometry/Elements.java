package tirante.member.geometry;

import java.util.List;
import java.util.Optional;
import tirante.member.Shape;
import tirante.member.Through;

/** Takes a shape apart into its flat elements. */
public final class Elements {
    private Elements() {}

    /** The elements that bolts pass through. Through all of a flanged shape: the flanges, then the web. */
    public static List<Element> bolted(Shape shape, Through through) {
        return shape instanceof Shape.Angle angle && through != Through.LEG
                ? List.of(unfolded(angle))
                : welded(shape, through);
    }

    /** The elements that each take the document's fillets. Longitudinal fillets are {@code width} apart. */
    public static List<Element> welded(Shape shape, Through through) {
        if (shape instanceof Shape.Plate plate) {
            return List.of(whole(Element.Kind.PLATE, plate.b(), plate.t(), 1));
        }
        if (shape instanceof Shape.Angle angle) {
            Element leg = leg(angle.b(), angle.t());
            return through == Through.LEG ? List.of(leg) : List.of(leg, leg(angle.b2(), angle.t()));
        }
        if (shape instanceof Shape.Flanged flanged) {
            if (through == Through.ALL) {
                return List.of(flange(flanged), web(flanged));
            }
            return List.of(through == Through.WEB ? web(flanged) : flange(flanged));
        }
        if (shape instanceof Shape.RoundTube tube) {
            return List.of(wall(through, tube.d(), Math.PI * tube.d(), tube.t()));
        }
        Shape.RectTube tube = (Shape.RectTube) shape;
        return List.of(wall(through, tube.b(), 2 * (tube.b() + tube.h()), tube.t()));
    }

    /** The element that an opening is cut in, or none in a round bar. */
    public static Optional<Element> opened(Shape shape, boolean inFlanges) {
        if (shape instanceof Shape.RoundBar) {
            return Optional.empty();
        }
        if (shape instanceof Shape.RoundTube tube) {
            return Optional.of(whole(Element.Kind.WALL, Math.PI * (tube.d() - tube.t()), tube.t(), 1));
        }
        if (shape instanceof Shape.RectTube tube) {
            return Optional.of(
                    whole(Element.Kind.WALL, SectionProperties.of(tube).area() / tube.t(), tube.t(), 1));
        }
        Through through = shape instanceof Shape.Flanged ? (inFlanges ? Through.FLANGES : Through.WEB) : Through.ALL;
        return Optional.of(bolted(shape, through).get(0));
    }

    private static Element wall(Through through, double side, double perimeter, double t) {
        return through == Through.ALL
                ? whole(Element.Kind.WALL, perimeter, t, 1)
                : whole(Element.Kind.WALL, side, t, 2);
    }

    private static Element whole(Element.Kind kind, double width, double t, int copies) {
        return new Element(kind, width, t, copies, List.of(new Element.Band(0, width)), width);
    }

    private static Element leg(double b, double t) {
        return new Element(Element.Kind.LEG, b, t, 1, List.of(new Element.Band(0, b - t)), b);
    }

    /** b + b2 − t wide, so that the gauge across the heel is g1 + g2 − t. */
    private static Element unfolded(Shape.Angle angle) {
        double width = angle.b() + angle.b2() - angle.t();
        List<Element.Band> legs =
                List.of(new Element.Band(0, angle.b() - angle.t()), new Element.Band(angle.b(), width));
        return new Element(Element.Kind.UNFOLDED, width, angle.t(), 1, legs, width);
    }

    private static Element web(Shape.Flanged shape) {
        return new Element(
                shape.kind() == Shape.Kind.TEE ? Element.Kind.STEM : Element.Kind.WEB,
                shape.d(),
                shape.tw(),
                1,
                List.of(new Element.Band(shape.tf(), shape.tf() + shape.webDepth())),
                shape.webDepth());
    }

    private static Element flange(Shape.Flanged shape) {
        double bf = shape.bf();
        if (shape.kind() == Shape.Kind.CHANNEL) {
            List<Element.Band> clear = List.of(new Element.Band(0, bf - shape.tw()));
            return new Element(Element.Kind.CHANNEL_FLANGE, bf, shape.tf(), 2, clear, bf);
        }
        double outstand = (bf - shape.tw()) / 2;
        List<Element.Band> halves = List.of(new Element.Band(0, outstand), new Element.Band(bf - outstand, bf));
        return new Element(Element.Kind.FLANGE, bf, shape.tf(), shape.flanges(), halves, bf);
    }
}
