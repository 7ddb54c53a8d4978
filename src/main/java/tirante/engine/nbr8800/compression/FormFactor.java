package tirante.engine.nbr8800.compression;

import static tirante.engine.formula.Term.min;
import static tirante.engine.formula.Term.number;
import static tirante.engine.formula.Term.one;
import static tirante.engine.nbr8800.compression.StrutSymbols.*;
import static tirante.engine.nbr8800.context.Symbols.*;
import static tirante.engine.section.SectionSymbols.*;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import tirante.engine.formula.Term;
import tirante.engine.formula.Term.Variable;
import tirante.engine.formula.Tolerance;
import tirante.engine.nbr8800.context.MemberContext;
import tirante.engine.nbr8800.edition.ColumnCurve;
import tirante.engine.sheet.SheetWriter;
import tirante.engine.text.Message;

/** Annex F of 2008: the factor Q = Qs Qa, by which slender parts lower the strength of the whole section. */
final class FormFactor {

    private final MemberContext member;
    private final SheetWriter sheet;
    private final Term strengthOverBuckling;
    private final List<Term> unstiffened = new ArrayList<>();
    private final List<Term> losses = new ArrayList<>();
    private @Nullable Variable stress;

    /** Qs is {@code start} − {@code slope} x up to x = {@code upTo}, and {@code elastic}/x² beyond it. */
    private record Curve(double upTo, double start, double slope, double elastic) {}

    private FormFactor(MemberContext member, Term strengthOverBuckling) {
        this.member = member;
        this.sheet = member.sheet();
        this.strengthOverBuckling = strengthOverBuckling;
    }

    static Variable write(MemberContext member, LocalBuckling local, Term strengthOverBuckling) {
        SheetWriter sheet = member.sheet();
        sheet.heading(Message.of("heading.local-buckling"));
        Term share = local.roundTubeShare();
        if (share != null) {
            return sheet.step(Q, share, "F.4");
        }
        FormFactor factor = new FormFactor(member, strengthOverBuckling);
        local.forEachPlate(factor::add);
        return factor.product();
    }

    private void add(LocalBuckling.Plate plate) {
        if (Tolerance.atMost(plate.ratio().value(), plate.limit().value())) {
            sheet.note("note.fully-effective");
            return;
        }
        switch (plate.group()) {
            case TUBE_WALL -> addStiffened(plate, 0.38);
            case WEB -> addStiffened(plate, 0.34);
            case LEG -> addUnstiffened(plate, new Curve(0.91, 1.340, 0.76, 0.53));
            case ROLLED_FLANGE -> addUnstiffened(plate, new Curve(1.03, 1.415, 0.74, 0.69));
            case WELDED_FLANGE -> addUnstiffened(plate, new Curve(1.17, 1.415, 0.65, 0.90));
            case STEM -> addUnstiffened(plate, new Curve(1.03, 1.908, 1.22, 0.69));
        }
    }

    private void addUnstiffened(LocalBuckling.Plate plate, Curve curve) {
        Term x = plate.ratio().over(plate.scale());
        Term factor = Tolerance.atMost(x.value(), curve.upTo)
                ? number(curve.start).minus(number(curve.slope).times(x))
                : number(curve.elastic).over(x.squared());
        // The rounded coefficients start a little over 1 just past the limit.
        unstiffened.add(
                sheet.step(QS.numbered(plate.index()), factor.value() > 1 ? min(factor, one()) : factor, "F.2"));
    }

    private void addStiffened(LocalBuckling.Plate plate, double ca) {
        Term scale = E.over(stress()).root();
        Variable limit = sheet.step(
                RATIO_AT_STRESS.numbered(plate.index()),
                number(plate.group().limit).times(scale));
        if (Tolerance.atMost(plate.ratio().value(), limit.value())) {
            sheet.choice("choice.effective-at-stress");
            return;
        }
        Term width = number(1.92)
                .times(plate.t())
                .times(scale)
                .times(one().minus(number(ca).over(plate.ratio()).times(scale)));
        losses.add(plate.loss(sheet.step(
                EFFECTIVE_WIDTH.numbered(plate.index()),
                width.value() > plate.width().value() ? min(width, plate.width()) : width,
                "F.3")));
    }

    /** The effective widths are found at the stress that the member would reach with Q = 1. */
    private Variable stress() {
        if (stress == null) {
            Variable lambda = sheet.step(LAMBDA_0_FIRST, strengthOverBuckling.root());
            stress = sheet.step(
                    SIGMA, sheet.step(CHI_FIRST, ColumnCurve.chi(lambda)).times(member.fy()), "F.3");
        }
        return stress;
    }

    private Variable product() {
        List<Term> factors = new ArrayList<>();
        if (!unstiffened.isEmpty()) {
            factors.add(min(unstiffened.toArray(Term[]::new)));
        }
        if (!losses.isEmpty()) {
            Term area = member.ag();
            for (Term loss : losses) {
                area = area.minus(loss);
            }
            factors.add(sheet.step(QA, area.over(member.ag()), "F.3"));
        }
        return factors.isEmpty()
                ? sheet.given(Q, 1, "F.1")
                : sheet.step(Q, factors.stream().reduce(Term::times).orElseThrow(), "F.1");
    }
}
