package tirante.engine.section;

import java.util.List;
import java.util.Optional;
import tirante.engine.formula.Term;
import tirante.engine.formula.Term.Variable;
import tirante.engine.member.Shape;
import tirante.engine.member.connection.ConnectedElements;

/**
 * What one kind of shape knows about itself: its properties, its flat elements and its outline. Clauses and drawings
 * ask this type, so a new kind does not compile until it has answered everything here.
 */
public sealed interface Geometry
        permits PlateGeometry, AngleGeometry, FlangedGeometry, RoundTubeGeometry, RectTubeGeometry, RoundBarGeometry {

    static Geometry of(Shape shape) {
        return switch (shape.kind()) {
            case PLATE -> new PlateGeometry((Shape.Plate) shape);
            case ANGLE -> new AngleGeometry((Shape.Angle) shape);
            case CHANNEL, I, TEE -> new FlangedGeometry((Shape.Flanged) shape);
            case ROUND_TUBE -> new RoundTubeGeometry((Shape.RoundTube) shape);
            case RECT_TUBE -> new RectTubeGeometry((Shape.RectTube) shape);
            case ROUND_BAR -> new RoundBarGeometry((Shape.RoundBar) shape);
        };
    }

    /** Returns the dimensions that a sheet lists, in order. */
    List<Variable> dimensions();

    /** Returns the formula for the area of one component. */
    Term area();

    /** Computes the properties from the dimensions alone, with no fillets or tapers. */
    SectionProperties properties();

    /** Returns the elements that each take the document's fillets. Longitudinal fillets are one width apart. */
    List<Element> welded(ConnectedElements through);

    /** Returns the elements that bolts pass through. */
    default List<Element> bolted(ConnectedElements through) {
        return welded(through);
    }

    /** Returns the element that an opening is cut in, unless the shape is solid. */
    Optional<Element> opened(boolean inFlanges);

    /** Returns the member as seen from its side: the plate, the connected leg, the web, or the whole tube or bar. */
    Element side();

    /**
     * Returns the formula for the distance from the connected face to the centroid of what that face holds. A section
     * that is symmetric about the connection counts as two halves.
     *
     * @param centroid the tabled or computed {@link SectionProperties#centroid()}
     */
    Term eccentricity(ConnectedElements through, double centroid);

    /** Returns the outline, with its centroid at the tabled or computed {@link SectionProperties#centroid()}. */
    SectionOutline outline(double centroid);

    /** Returns the parts that can buckle locally. A solid shape has none, and a round tube has a rule of its own. */
    List<FlatPart> flatParts();

    /** Returns the torsion constants of an open shape. A closed or solid one is too stiff in twist to need them. */
    Optional<Torsion> torsion(Term centroid, Term inertiaY);

    /** Whether the flanges stand out on both sides of the web, so that the section has no flat back. */
    default boolean hasCentralWeb() {
        return false;
    }

    /** Whether a gusset on this element has a flange on each side, as on the web of an I. */
    default boolean liesBetweenFlanges(Element element) {
        return hasCentralWeb() && element.kind() == Element.Kind.WEB;
    }

    /** Returns the width that a gusset can lie on: the whole back of a channel, but only the clear web of an I. */
    default double lapWidth(Element element) {
        return hasCentralWeb() ? element.grossWidth() : element.width();
    }
}
