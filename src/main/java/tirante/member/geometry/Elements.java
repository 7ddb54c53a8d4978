package tirante.member.geometry;

import java.util.List;
import java.util.Optional;
import tirante.member.Shape;
import tirante.member.Through;

/** The flat elements of a shape. */
public final class Elements {
    private Elements() {}

    public static List<Element> bolted(Shape shape, Through through) {
        return Geometry.of(shape).bolted(through);
    }

    public static List<Element> welded(Shape shape, Through through) {
        return Geometry.of(shape).welded(through);
    }

    public static Optional<Element> opened(Shape shape, boolean inFlanges) {
        return Geometry.of(shape).opened(inFlanges);
    }
}
