package tirante.member.geometry;

import static tirante.formula.Term.millimetres;
import static tirante.formula.Term.pi;
import static tirante.member.geometry.SectionSymbols.DIAMETER;

import java.util.List;
import java.util.Optional;
import tirante.formula.Term;
import tirante.formula.Term.Variable;
import tirante.member.Shape;
import tirante.member.Through;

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
    public List<Element> welded(Through through) {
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
    public Term eccentricity(Through through, double centroid) {
        return millimetres(0);
    }

    @Override
    public SectionOutline outline(double centroid) {
        return SectionOutline.centred(SectionOutline.Form.DISC, bar.d(), bar.d());
    }
}
