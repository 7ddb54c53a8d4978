package tirante.engine.section;

import static tirante.engine.formula.Term.max;
import static tirante.engine.formula.Term.millimetres;
import static tirante.engine.formula.Term.repeated;
import static tirante.engine.section.SectionSymbols.*;

import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import tirante.engine.formula.Term;
import tirante.engine.formula.Term.Variable;
import tirante.engine.member.Shape;
import tirante.engine.member.connection.ConnectedElements;

/** A channel, an I or a tee. */
record FlangedGeometry(Shape.Flanged shape) implements Geometry {
    @Override
    public List<Variable> dimensions() {
        return List.of(D.of(shape.d()), BF.of(shape.bf()), TW.of(shape.tw()), TF.of(shape.tf()));
    }

    @Override
    public Term area() {
        Term flanges = repeated(shape.flanges(), BF.of(shape.bf())).times(TF.of(shape.tf()));
        return flanges.plus(side().grossWidthFormula().times(TW.of(shape.tw())));
    }

    @Override
    public SectionProperties properties() {
        AreaSum sum = new AreaSum()
                .rectangle(0, 0, shape.bf(), shape.tf())
                .rectangle(webOffset(), shape.tf(), shape.tw(), shape.webDepth());
        if (shape.flanges() == 2) {
            sum.rectangle(0, shape.d() - shape.tf(), shape.bf(), shape.tf());
        }
        return sum.properties(hasCentralWeb() ? sum.centroidY() : sum.centroidX());
    }

    @Override
    public List<Element> welded(ConnectedElements through) {
        return through == ConnectedElements.ALL
                ? List.of(flange(), side())
                : List.of(through == ConnectedElements.WEB ? side() : flange());
    }

    @Override
    public Optional<Element> opened(boolean inFlanges) {
        return Optional.of(inFlanges ? flange() : side());
    }

    @Override
    public Element side() {
        Element.Band clear = new Element.Band(shape.tf(), shape.tf() + shape.webDepth());
        Element.Kind kind = shape.flanges() == 1 ? Element.Kind.STEM : Element.Kind.WEB;
        return new Element(kind, shape.d(), shape.tw(), 1, List.of(clear), shape.webDepth());
    }

    @Override
    public Term eccentricity(ConnectedElements through, double centroid) {
        if (through == ConnectedElements.WEB) {
            return hasCentralWeb() ? halfByWeb() : CENTROID.of(centroid);
        }
        return shape.flanges() == 2 ? halfByFlange() : CENTROID.of(centroid);
    }

    @Override
    public SectionOutline outline(double centroid) {
        double b = shape.bf();
        double d = shape.d();
        double tf = shape.tf();
        double near = webOffset();
        double far = near + shape.tw();
        SectionOutline.Point centre = new SectionOutline.Point(
                hasCentralWeb() ? b / 2 : Math.min(centroid, b), shape.flanges() == 2 ? d / 2 : Math.min(centroid, d));
        DoubleStream top = DoubleStream.of(near, tf, 0, tf, 0, 0, b, 0, b, tf, far, tf);
        DoubleStream bottom = shape.flanges() == 2
                ? DoubleStream.of(far, d - tf, b, d - tf, b, d, 0, d, 0, d - tf, near, d - tf)
                : DoubleStream.of(far, d, near, d);
        return SectionOutline.polygon(
                b, d, centre, DoubleStream.concat(top, bottom).toArray());
    }

    @Override
    public boolean hasCentralWeb() {
        return shape.kind() != Shape.Kind.CHANNEL;
    }

    @Override
    public List<FlatPart> flatParts() {
        Variable bf = BF.of(shape.bf());
        Variable tf = TF.of(shape.tf());
        Variable tw = TW.of(shape.tw());
        return List.of(
                hasCentralWeb()
                        ? new FlatPart(FlatPart.Kind.FLANGE, bf.over(2), tf, 2 * shape.flanges())
                        : new FlatPart(FlatPart.Kind.FLANGE, bf, tf, 2),
                shape.flanges() == 2
                        ? new FlatPart(FlatPart.Kind.WEB, side().grossWidthFormula(), tw, 1)
                        : new FlatPart(FlatPart.Kind.STEM, D.of(shape.d()), tw, 1));
    }

    @Override
    public Optional<Torsion> torsion(Term centroid, Term inertiaY) {
        Variable d = D.of(shape.d());
        Variable bf = BF.of(shape.bf());
        Variable tf = TF.of(shape.tf());
        Variable tw = TW.of(shape.tw());
        Term j = repeated(shape.flanges(), bf)
                .times(tf.power(3))
                .plus(side().grossWidthFormula().times(tw.power(3)))
                .over(3);
        if (shape.flanges() == 1) {
            Term stem = d.minus(tf.over(2)).times(tw);
            Term cw = bf.times(tf).power(3).over(144).plus(stem.power(3).over(36));
            return Optional.of(new Torsion(j, cw, centroid.minus(tf.over(2))));
        }
        Term depth = d.minus(tf);
        if (hasCentralWeb()) {
            return Optional.of(new Torsion(j, inertiaY.times(depth.squared()).over(4), null));
        }
        Term flange = bf.minus(tw.over(2));
        Term web = depth.times(tw);
        Term whole = repeated(6, flange).times(tf).plus(web);
        Term share = repeated(3, flange).times(tf).plus(repeated(2, web)).over(whole);
        Term cw = tf.times(flange.power(3)).times(depth.squared()).over(12).times(share);
        Term behindWeb = repeated(3, flange.squared()).times(tf).over(whole);
        return Optional.of(new Torsion(j, cw, centroid.minus(tw.over(2)).plus(behindWeb)));
    }

    private double webOffset() {
        return hasCentralWeb() ? (shape.bf() - shape.tw()) / 2 : 0;
    }

    private Element flange() {
        double bf = shape.bf();
        if (!hasCentralWeb()) {
            List<Element.Band> clear = List.of(new Element.Band(0, bf - shape.tw()));
            return new Element(Element.Kind.CHANNEL_FLANGE, bf, shape.tf(), 2, clear, bf);
        }
        List<Element.Band> halves = List.of(new Element.Band(0, webOffset()), new Element.Band(bf - webOffset(), bf));
        return new Element(Element.Kind.FLANGE, bf, shape.tf(), shape.flanges(), halves, bf);
    }

    /** Locates the centroid of one flange and half the web, from the flange's outer face. */
    private Term halfByFlange() {
        Variable tf = TF.of(shape.tf());
        Variable tw = TW.of(shape.tw());
        Term half = D.of(shape.d()).over(2);
        Term outstand = BF.of(shape.bf()).minus(tw);
        Term moment = outstand.times(tf.squared()).plus(tw.times(half.squared()));
        return moment.over(repeated(2, outstand.times(tf).plus(tw.times(half))));
    }

    /** Locates the centroid of half of each flange and half the web's thickness, from the web's face. */
    private Term halfByWeb() {
        Variable tw = TW.of(shape.tw());
        Variable bf = BF.of(shape.bf());
        Term flanges = repeated(shape.flanges(), TF.of(shape.tf()));
        Term web = side().grossWidthFormula();
        Term moment = flanges.times(bf.squared()).plus(web.times(tw.squared()));
        Term ec =
                moment.over(repeated(4, flanges.times(bf).plus(web.times(tw)))).minus(tw.over(2));
        // With stubby flanges the half's centroid lies inside the web.
        return ec.value() < 0 ? max(ec, millimetres(0)) : ec;
    }
}
