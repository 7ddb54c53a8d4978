package tirante.engine.section;

import static tirante.engine.formula.Term.repeated;
import static tirante.engine.section.SectionSymbols.B;
import static tirante.engine.section.SectionSymbols.B2;
import static tirante.engine.section.SectionSymbols.CENTROID;
import static tirante.engine.section.SectionSymbols.T;

import java.util.List;
import java.util.Optional;
import tirante.engine.formula.Term;
import tirante.engine.formula.Term.Variable;
import tirante.engine.member.Shape;
import tirante.engine.member.connection.ConnectedElements;

/** An angle, whose connected leg is {@code b}. */
public record AngleGeometry(Shape.Angle angle) implements Geometry {
    @Override
    public List<Variable> dimensions() {
        return hasEqualLegs()
                ? List.of(B.of(angle.b()), T.of(angle.t()))
                : List.of(B.of(angle.b()), B2.of(angle.b2()), T.of(angle.t()));
    }

    @Override
    public Term area() {
        return midLine().times(T.of(angle.t()));
    }

    @Override
    public SectionProperties properties() {
        AreaSum sum = legs();
        return sum.properties(sum.centroidX());
    }

    @Override
    public List<Element> welded(ConnectedElements through) {
        return through == ConnectedElements.LEG ? List.of(side()) : List.of(side(), leg(angle.b2()));
    }

    @Override
    public List<Element> bolted(ConnectedElements through) {
        return List.of(through == ConnectedElements.LEG ? side() : unfolded());
    }

    @Override
    public Optional<Element> opened(boolean inFlanges) {
        return Optional.of(unfolded());
    }

    @Override
    public Element side() {
        return leg(angle.b());
    }

    @Override
    public Term eccentricity(ConnectedElements through, double centroid) {
        return CENTROID.of(centroid);
    }

    @Override
    public SectionOutline outline(double centroid) {
        double b = angle.b2();
        double d = angle.b();
        double t = angle.t();
        double across = Math.min(centroid, b);
        SectionOutline.Point centre = new SectionOutline.Point(across, d - heelToCentroid(across));
        return SectionOutline.polygon(b, d, centre, 0, 0, t, 0, t, d - t, b, d - t, b, d, 0, d);
    }

    @Override
    public List<FlatPart> flatParts() {
        Variable t = T.of(angle.t());
        FlatPart connected = new FlatPart(FlatPart.Kind.LEG, B.of(angle.b()), t, hasEqualLegs() ? 2 : 1);
        return hasEqualLegs()
                ? List.of(connected)
                : List.of(connected, new FlatPart(FlatPart.Kind.LEG, B2.of(angle.b2()), t, 1));
    }

    @Override
    public Optional<Torsion> torsion(Term centroid, Term inertiaY) {
        Term j = midLine().times(T.of(angle.t()).power(3)).over(3);
        return Optional.of(new Torsion(j, null, null));
    }

    private Term midLine() {
        Term legs =
                hasEqualLegs() ? repeated(2, B.of(angle.b())) : B.of(angle.b()).plus(B2.of(angle.b2()));
        return legs.minus(T.of(angle.t()));
    }

    /** Returns the distance along the connected leg. With equal legs it is the tabled {@code centroid} across it. */
    public double heelToCentroid(double centroid) {
        return hasEqualLegs() ? centroid : legs().centroidY();
    }

    private boolean hasEqualLegs() {
        return angle.b() == angle.b2();
    }

    private AreaSum legs() {
        return new AreaSum()
                .rectangle(0, 0, angle.t(), angle.b())
                .rectangle(angle.t(), 0, angle.b2() - angle.t(), angle.t());
    }

    private Element leg(double width) {
        return new Element(
                Element.Kind.LEG, width, angle.t(), 1, List.of(new Element.Band(0, width - angle.t())), width);
    }

    /** Both legs laid flat are b + b2 − t wide, so that the gauge across the heel is g1 + g2 − t. */
    private Element unfolded() {
        double width = angle.b() + angle.b2() - angle.t();
        List<Element.Band> legs =
                List.of(new Element.Band(0, angle.b() - angle.t()), new Element.Band(angle.b(), width));
        return new Element(Element.Kind.UNFOLDED, width, angle.t(), 1, legs, width);
    }
}
