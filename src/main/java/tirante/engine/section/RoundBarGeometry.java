package tirante.engine.section;

import static tirante.engine.formula.Term.millimetres;
import static tirante.engine.formula.Term.pi;
import static tirante.engine.section.SectionSymbols.DIAMETER;

import java.util.List;
import java.util.Optional;
import tirante.engine.formula.Term;
import tirante.engine.formula.Term.Variable;
import tirante.engine.member.Shape;
import tirante.engine.member.connection.ConnectedElements;

/** A solid round bar. It has no flat element, and so takes no bolts, fillets or openings. */
public record RoundBarGeometry(Shape.RoundBar bar) implements Geometry {
    /** Returns the area of any circle, such as that of a bolt or a pin. */
    public static Term circleArea(Term diameter) {
        return pi().times(diameter.squared()).over(4);
    }

    @Override
    public List<Variable> dimensions() {
        return List.of(DIAMETER.of(bar.d()));
    }

    @Override
    public Term area() {
        return circleArea(DIAMETER.of(bar.d()));
    }

    @Override
    public SectionProperties properties() {
        return SectionProperties.ofRing(bar.d(), 0);
    }

    @Override
    public List<Element> welded(ConnectedElements through) {
        return List.of();
    }

    @Override
    public Optional<Element> opened(boolean inFlanges) {
        return Optional.empty();
    }

    @Override
    public Element side() {
        return Element.hollow(bar.d(), 0);
    }

    @Override
    public Term eccentricity(ConnectedElements through, double centroid) {
        return millimetres(0);
    }

    @Override
    public SectionOutline outline(double centroid) {
        return SectionOutline.centred(SectionOutline.Form.DISC, bar.d(), bar.d());
    }

    @Override
    public List<FlatPart> flatParts() {
        return List.of();
    }

    @Override
    public Optional<Torsion> torsion(Term centroid, Term inertiaY) {
        return Optional.empty();
    }
}
