package tirante.engine.section;

import static tirante.engine.formula.Term.number;
import static tirante.engine.formula.Term.pi;
import static tirante.engine.formula.Term.repeated;
import static tirante.engine.section.SectionSymbols.B;
import static tirante.engine.section.SectionSymbols.H;
import static tirante.engine.section.SectionSymbols.T;

import java.util.List;
import java.util.Optional;
import tirante.engine.formula.Term;
import tirante.engine.formula.Term.Variable;
import tirante.engine.member.Shape;
import tirante.engine.member.connection.ConnectedElements;

/** A rectangular tube, whose corners are taken to have an outer radius of 2t. */
record RectTubeGeometry(Shape.RectTube tube) implements Geometry {
    @Override
    public List<Variable> dimensions() {
        return List.of(H.of(tube.h()), B.of(tube.b()), T.of(tube.t()));
    }

    @Override
    public Term area() {
        Variable t = T.of(tube.t());
        Term walls = repeated(2, t).times(B.of(tube.b()).plus(H.of(tube.h())).minus(repeated(2, t)));
        return walls.minus(repeated(3, number(4).minus(pi())).times(t.squared()));
    }

    @Override
    public SectionProperties properties() {
        double t = tube.t();
        return new AreaSum()
                .centredRoundedRectangle(tube.b(), tube.h(), 2 * t, 1)
                .centredRoundedRectangle(tube.b() - 2 * t, tube.h() - 2 * t, t, -1)
                .properties(tube.h() / 2);
    }

    @Override
    public List<Element> welded(ConnectedElements through) {
        return List.of(Element.weldedWall(through, tube.b(), 2 * (tube.b() + tube.h()), tube.t()));
    }

    @Override
    public Optional<Element> opened(boolean inFlanges) {
        return Optional.of(Element.whole(Element.Kind.WALL, properties().area() / tube.t(), tube.t(), 1));
    }

    @Override
    public Element side() {
        return Element.hollow(tube.h(), tube.t());
    }

    /** Measures from the middle of the plate in the slot, or from a side plate. */
    @Override
    public Term eccentricity(ConnectedElements through, double centroid) {
        Variable h = H.of(tube.h());
        Variable b = B.of(tube.b());
        Term moment = through == ConnectedElements.SLOT
                ? h.squared().plus(repeated(2, h).times(b))
                : h.squared();
        return moment.over(repeated(4, h.plus(b)));
    }

    @Override
    public SectionOutline outline(double centroid) {
        return SectionOutline.centred(SectionOutline.Form.BOX, tube.b(), tube.h());
    }

    @Override
    public List<FlatPart> flatParts() {
        return tube.h() == tube.b()
                ? List.of(walls(B.of(tube.b()), 4))
                : List.of(walls(H.of(tube.h()), 2), walls(B.of(tube.b()), 2));
    }

    @Override
    public Optional<Torsion> torsion(Term centroid, Term inertiaY) {
        return Optional.empty();
    }

    private FlatPart walls(Variable side, int copies) {
        Variable t = T.of(tube.t());
        return new FlatPart(FlatPart.Kind.TUBE_WALL, side.minus(repeated(4, t)), t, copies);
    }
}
