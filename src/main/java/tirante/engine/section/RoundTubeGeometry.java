package tirante.engine.section;

import static tirante.engine.formula.Term.pi;
import static tirante.engine.section.SectionSymbols.DIAMETER;
import static tirante.engine.section.SectionSymbols.T;

import java.util.List;
import java.util.Optional;
import tirante.engine.formula.Term;
import tirante.engine.formula.Term.Variable;
import tirante.engine.member.Shape;
import tirante.engine.member.connection.ConnectedElements;

/** A round tube. */
record RoundTubeGeometry(Shape.RoundTube tube) implements Geometry {
    @Override
    public List<Variable> dimensions() {
        return List.of(DIAMETER.of(tube.d()), T.of(tube.t()));
    }

    @Override
    public Term area() {
        return pi().times(DIAMETER.of(tube.d()).minus(T.of(tube.t()))).times(T.of(tube.t()));
    }

    @Override
    public SectionProperties properties() {
        return SectionProperties.ofRing(tube.d(), tube.d() - 2 * tube.t());
    }

    @Override
    public List<Element> welded(ConnectedElements through) {
        return List.of(Element.weldedWall(through, tube.d(), Math.PI * tube.d(), tube.t()));
    }

    @Override
    public Optional<Element> opened(boolean inFlanges) {
        return Optional.of(Element.whole(Element.Kind.WALL, Math.PI * (tube.d() - tube.t()), tube.t(), 1));
    }

    @Override
    public Element side() {
        return Element.hollow(tube.d(), tube.t());
    }

    /** Measures from the middle of the plate in the slot. */
    @Override
    public Term eccentricity(ConnectedElements through, double centroid) {
        return DIAMETER.of(tube.d()).over(pi());
    }

    @Override
    public SectionOutline outline(double centroid) {
        return SectionOutline.centred(SectionOutline.Form.RING, tube.d(), tube.d());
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
