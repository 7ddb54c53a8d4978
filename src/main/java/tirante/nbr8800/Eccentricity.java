package tirante.nbr8800;

import static tirante.formula.Term.max;
import static tirante.formula.Term.millimetres;
import static tirante.formula.Term.pi;
import static tirante.formula.Term.repeated;
import static tirante.member.geometry.SectionSymbols.*;
import static tirante.nbr8800.Symbols.*;

import tirante.formula.SheetWriter;
import tirante.formula.Term;
import tirante.formula.Term.Variable;
import tirante.member.Shape;
import tirante.member.Through;

/** 5.2.5: ec, from the centroid to the shear plane. A symmetric section counts as two halves, without fillets. */
final class Eccentricity {
    private static final String CLAUSE = "5.2.5 c";

    private Eccentricity() {}

    static Variable ofOpenSection(JointContext joint) {
        SheetWriter sheet = joint.sheet();
        Shape shape = joint.profile().shape();
        if (shape instanceof Shape.Plate plate) {
            return sheet.step(EC, T.of(plate.t()).over(2), CLAUSE);
        }
        boolean byWeb = joint.through() == Through.WEB;
        if (shape instanceof Shape.Flanged flanged && shape.kind() != (byWeb ? Shape.Kind.CHANNEL : Shape.Kind.TEE)) {
            Variable ec = sheet.step(EC, byWeb ? halfByWeb(flanged) : halfByFlange(flanged), CLAUSE);
            sheet.note(byWeb ? "note.ec-half-web" : "note.ec-half-flange");
            return ec;
        }
        return sheet.step(EC, CENTROID.of(joint.profile().properties().centroid()), CLAUSE);
    }

    /** From the middle of a concentric plate, or from a side plate. */
    static Term ofHalfTube(Shape shape, Through through) {
        if (shape instanceof Shape.RoundTube tube) {
            return DIAMETER.of(tube.d()).over(pi());
        }
        Shape.RectTube tube = (Shape.RectTube) shape;
        Variable h = H.of(tube.h());
        Variable b = B.of(tube.b());
        Term moment = through == Through.SLOT ? h.squared().plus(repeated(2, h).times(b)) : h.squared();
        return moment.over(repeated(4, h.plus(b)));
    }

    /** One flange and half the web, from the flange's outer face. */
    private static Term halfByFlange(Shape.Flanged shape) {
        Variable tf = TF.of(shape.tf());
        Variable tw = TW.of(shape.tw());
        Term half = D.of(shape.d()).over(2);
        Term outstand = BF.of(shape.bf()).minus(tw);
        Term moment = outstand.times(tf.squared()).plus(tw.times(half.squared()));
        return moment.over(repeated(2, outstand.times(tf).plus(tw.times(half))));
    }

    /** Half of each flange and half the web's thickness, from the web's face. */
    private static Term halfByWeb(Shape.Flanged shape) {
        Variable tw = TW.of(shape.tw());
        Variable bf = BF.of(shape.bf());
        Term flanges = repeated(shape.flanges(), TF.of(shape.tf()));
        Term web = MemberData.webDepth(shape);
        Term moment = flanges.times(bf.squared()).plus(web.times(tw.squared()));
        Term ec =
                moment.over(repeated(4, flanges.times(bf).plus(web.times(tw)))).minus(tw.over(2));
        // With stubby flanges the half's centroid lies inside the web.
        return ec.value() < 0 ? max(ec, millimetres(0)) : ec;
    }
}
