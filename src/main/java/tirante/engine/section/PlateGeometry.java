package tirante.engine.section;

import static tirante.engine.section.SectionSymbols.B;
import static tirante.engine.section.SectionSymbols.T;

import java.util.List;
import java.util.Optional;
import tirante.engine.formula.Term;
import tirante.engine.formula.Term.Variable;
import tirante.engine.member.Shape;
import tirante.engine.member.connection.ConnectedElements;

/** A plate or flat bar. */
record PlateGeometry(Shape.Plate plate) implements Geometry {
    @Override
    public List<Variable> dimensions() {
        return List.of(B.of(plate.b()), T.of(plate.t()));
    }

    @Override
    public Term area() {
        return B.of(plate.b()).times(T.of(plate.t()));
    }

    @Override
    public SectionProperties properties() {
        AreaSum sum = new AreaSum().rectangle(0, 0, plate.t(), plate.b());
        return sum.properties(sum.centroidX());
    }

    @Override
    public List<Element> welded(ConnectedElements through) {
        return List.of(side());
    }

    @Override
    public Optional<Element> opened(boolean inFlanges) {
        return Optional.of(side());
    }

    @Override
    public Element side() {
        return Element.whole(Element.Kind.PLATE, plate.b(), plate.t(), 1);
    }

    @Override
    public Term eccentricity(ConnectedElements through, double centroid) {
        return T.of(plate.t()).over(2);
    }

    @Override
    public SectionOutline outline(double centroid) {
        double b = plate.b();
        double t = plate.t();
        return SectionOutline.polygon(t, b, new SectionOutline.Point(t / 2, b / 2), 0, 0, t, 0, t, b, 0, b);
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
