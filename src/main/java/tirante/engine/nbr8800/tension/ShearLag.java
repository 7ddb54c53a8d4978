package tirante.engine.nbr8800.tension;

import static tirante.engine.formula.Term.millimetres;
import static tirante.engine.formula.Term.min;
import static tirante.engine.formula.Term.one;
import static tirante.engine.formula.Term.repeated;
import static tirante.engine.formula.Term.sum;
import static tirante.engine.nbr8800.context.Symbols.*;
import static tirante.engine.section.SectionSymbols.B;
import static tirante.engine.section.SectionSymbols.DIAMETER;
import static tirante.engine.section.SectionSymbols.T;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import tirante.engine.formula.Symbol;
import tirante.engine.formula.Term;
import tirante.engine.formula.Term.Variable;
import tirante.engine.formula.Tolerance;
import tirante.engine.joint.ConnectionFit;
import tirante.engine.joint.HoleGroup;
import tirante.engine.joint.HoleLine;
import tirante.engine.member.Shape;
import tirante.engine.member.connection.ConnectedElements;
import tirante.engine.member.connection.CtChoice;
import tirante.engine.member.connection.Welded;
import tirante.engine.nbr8800.context.GussetPlate;
import tirante.engine.nbr8800.context.JointContext;
import tirante.engine.section.Element;
import tirante.engine.section.Profile;
import tirante.engine.sheet.SheetWriter;
import tirante.engine.sheet.ValueKey;
import tirante.engine.sheet.Warning;
import tirante.engine.text.Message;

/** 5.2.5: chooses the case of Ct that a connection falls under. The edition then gives the formula. */
public final class ShearLag {
    private final JointContext joint;
    private final SheetWriter sheet;
    private final CtChoice choice;
    private final CtRules rules;

    /** This is how far the bolts or fillets reach along the member, which bounds the engineer's own lc. */
    private double jointLength;

    public ShearLag(JointContext joint) {
        this.joint = joint;
        this.sheet = joint.sheet();
        this.choice = joint.connection().ct();
        this.rules = rulesOn(sheet);
    }

    public ShearLagResult bolted(HoleGroup group) {
        if (choice.value() != null) {
            return own(choice.value());
        }
        if (!eccentric()) {
            return whole();
        }
        jointLength = group.greatestX() - group.leastX();
        HoleLine line = group.fullestLine();

        return openSection(line.length() == 0 ? millimetres(0) : lineLength(line));
    }

    public ShearLagResult welded(Welded welded) {
        Shape shape = joint.profile().shape();
        List<Double> fillets = welded.longitudinal();
        if (choice.value() != null) {
            if (shape.kind().isTube() && joint.through() != ConnectedElements.ALL) {
                tubeEccentricity();
            }
            return own(choice.value());
        }
        if (fillets.isEmpty()) {
            return transverseOnly(Objects.requireNonNull(welded.transverse()));
        }
        jointLength = Math.max(fillets.get(0), fillets.get(1));
        Term mean = LW.numbered(1)
                .of(fillets.get(0))
                .plus(LW.numbered(2).of(fillets.get(1)))
                .over(2);
        if (shape.kind() == Shape.Kind.ANGLE
                && eccentric()
                && choice.lc() == null
                && !fillets.get(0).equals(fillets.get(1))) {
            sheet.choice("choice.mean-length");
        }
        if (shape.kind().isTube()) {
            return tube(mean);
        }
        if (shape instanceof Shape.Plate plate && !ConnectionFit.spans(welded.transverse(), plate.b())) {
            if (welded.transverse() != null) {
                sheet.choice("choice.short-transverse");
            }
            return weldedPlate(plate, mean);
        }
        return eccentric() ? openSection(mean) : whole();
    }

    /** Applies case a, in which every element is connected and Ct is 1. */
    ShearLagResult whole() {
        nameCase("ct-case.a");
        Variable ct = sheet.given(CT, 1, "5.2.5 a");
        noteUnusedLengths();
        return new ShearLagResult.Factor(ct, null);
    }

    /**
     * Writes Ac, the gross area of the connected elements, and returns Ac/Ag. A tabled area can be smaller than the
     * nominal plates, so the ratio is capped at 1.
     */
    static Term connectedShare(JointContext joint) {
        Element element = joint.profile().geometry().welded(joint.through()).get(0);
        Term width = repeated(joint.profile().count() * element.copies(), element.grossWidthFormula());
        return shareOf(joint, width.times(element.t()));
    }

    private static Term shareOf(JointContext joint, Term connectedArea) {
        Term share = joint.sheet().step(AC, connectedArea).over(joint.member().ag());
        return share.value() > 1 ? min(share, one()) : share;
    }

    private CtRules rulesOn(SheetWriter onto) {
        return switch (joint.edition().ct()) {
            case OF_2024 -> new Ct2024(onto);
            case OF_2008 -> new Ct2008(onto);
        };
    }

    /** Applies case d. Case c knows nothing of the lag across the width, so choosing it may only lower Ct. */
    private ShearLagResult weldedPlate(Shape.Plate plate, Term mean) {
        Variable b = B.of(plate.b());
        Variable t = T.of(plate.t());
        if (eccentric()) {
            Variable ec = EC.of(Objects.requireNonNullElse(choice.ec(), plate.t() / 2));
            Variable lc = LC.of(choice.lc() == null ? mean.value() : Math.min(choice.lc(), jointLength));
            double byCaseC = ctOf(rulesOn(new SheetWriter()).openSection(ec, lc, null));
            if (byCaseC < ctOf(rulesOn(new SheetWriter()).plate(b, t, lc))) {
                return openSection(mean);
            }
            sheet.choice("choice.lesser-ct");
        }
        nameCase("ct-case.d");
        return rules.plate(b, t, length(mean));
    }

    private void nameCase(String key) {
        sheet.fact("fact.ct-case", Message.of(key));
    }

    private static double ctOf(ShearLagResult reduction) {
        return reduction instanceof ShearLagResult.Factor factor ? factor.ct().value() : 0;
    }

    private boolean everyElement() {
        return joint.through() == ConnectedElements.ALL || joint.through() == ConnectedElements.BOTH_LEGS;
    }

    /** Whether case c applies: to an open section held by only some elements, or a plate treated as one. */
    private boolean eccentric() {
        return !everyElement()
                || (joint.profile().kind() == Shape.Kind.PLATE
                        && (choice.method() == CtChoice.Case.ECCENTRIC || choice.ec() != null));
    }

    private ShearLagResult own(double value) {
        Variable ct = sheet.given(CT, value);
        sheet.warning(Warning.Cause.OWN_CT);
        return new ShearLagResult.Factor(ct, null);
    }

    /** Applies case b. A fillet that does not span its element connects only the steel that it runs along. */
    private ShearLagResult transverseOnly(double fillet) {
        Profile profile = joint.profile();
        List<Term> areas = new ArrayList<>();
        boolean spansAll = true;
        for (Element element : profile.geometry().welded(joint.through())) {
            // A fillet all round a tube spans it once it is as long as the wall's mid-line.
            double width = profile.kind().isTube() && everyElement()
                    ? profile.area() / element.thickness()
                    : element.grossWidth();
            spansAll &= ConnectionFit.spans(fillet, width);
            Term connected =
                    ConnectionFit.spans(fillet, width) ? element.grossWidthFormula() : LW_TRANSVERSE.of(fillet);
            areas.add(repeated(profile.count() * element.copies(), connected).times(element.t()));
        }
        if (spansAll && everyElement()) {
            return whole();
        }
        nameCase("ct-case.b");
        Variable ct = sheet.step(CT, shareOf(joint, sum(areas)), "5.2.5 b");
        if (!spansAll) {
            sheet.choice("choice.partial-transverse");
        }
        noteUnusedLengths();
        return new ShearLagResult.Factor(ct, null);
    }

    private ShearLagResult openSection(Term length) {
        boolean plate = joint.profile().kind() == Shape.Kind.PLATE;
        nameCase(plate ? "ct-case.eccentric-plate" : "ct-case.c");
        Variable ec = eccentricity(this::openSectionEccentricity);
        Variable lc = length(length);
        if (lc.value() == 0) {
            return ShearLagResult.unformed("reason.no-length");
        }
        return rules.openSection(ec, lc, plate ? null : () -> connectedShare(joint));
    }

    private Variable openSectionEccentricity() {
        Term formula = toCentroid();
        Variable ec = sheet.step(EC, formula, "5.2.5 c");
        // Only a section that counts as two halves needs a formula in place of its own centroid.
        if (!everyElement() && !(formula instanceof Variable)) {
            sheet.note(joint.through() == ConnectedElements.WEB ? "note.ec-half-web" : "note.ec-half-flange");
        }
        return ec;
    }

    private Term toCentroid() {
        return joint.profile()
                .geometry()
                .eccentricity(joint.through(), joint.profile().properties().centroid());
    }

    private ShearLagResult tube(Term mean) {
        nameCase(joint.through() == ConnectedElements.SLOT ? "ct-case.e" : "ct-case.f");
        Variable ec = tubeEccentricity();
        if (ec == null) {
            return ShearLagResult.missing("connection.gusset.t");
        }
        Variable lc = length(mean);
        if (joint.profile().shape() instanceof Shape.RectTube tube) {
            Variable b = B.of(tube.b());
            return joint.through() == ConnectedElements.SLOT
                    ? rules.slottedRectTube(ec, lc, b)
                    : rules.sidePlates(ec, lc, b);
        }
        return rules.slottedRoundTube(
                ec, lc, DIAMETER.of(((Shape.RoundTube) joint.profile().shape()).d()));
    }

    /** Writes a tube's ec, or returns null when it depends on a plate whose thickness is unknown. */
    private @Nullable Variable tubeEccentricity() {
        Term toCentre = toCentroid();
        GussetPlate gusset = joint.gusset();
        if (choice.ec() != null || joint.through() != ConnectedElements.SLOT) {
            return eccentricity(() -> sheet.step(EC, toCentre, "5.2.5 f"));
        }
        if (!rules.measuresEcFromPlateFace()) {
            Variable ec = eccentricity(() -> sheet.step(EC, toCentre, "5.2.5 e"));
            sheet.unconfirmed("unconfirmed.tube-ec");
            return ec;
        }
        return gusset == null
                ? null
                : eccentricity(() -> sheet.step(EC, toCentre.minus(gusset.t().over(2)), "5.2.5 e"));
    }

    private Variable eccentricity(Supplier<Variable> computed) {
        return sheet.report(ValueKey.ECCENTRICITY, choice.ec() == null ? computed.get() : ownLength(EC, choice.ec()));
    }

    private Variable length(Term computed) {
        Double own = choice.lc();
        if (own == null) {
            return sheet.report(ValueKey.CONNECTION_LENGTH, sheet.givenOrStep(LC, computed));
        }
        Variable length = sheet.report(ValueKey.CONNECTION_LENGTH, ownLength(LC, Math.min(own, jointLength)));
        if (!Tolerance.atMost(own, jointLength)) {
            sheet.choice("choice.own-lc-cut");
            sheet.note("note.own-lc-given", LC.of(own));
        }
        return length;
    }

    private Variable ownLength(Symbol symbol, double value) {
        Variable own = sheet.given(symbol, value);
        sheet.warning(Warning.Cause.OWN_LENGTH, symbol.label());
        return own;
    }

    private void noteUnusedLengths() {
        if (!choice.equals(CtChoice.AUTO)) {
            sheet.note("note.ct-choice-unused");
        }
    }

    /** Returns the length of a line, as a count of pitches where they are equal. */
    private static Term lineLength(HoleLine line) {
        double[] pitches = line.pitches();
        for (double pitch : pitches) {
            if (!Tolerance.same(pitch, pitches[0])) {
                return millimetres(line.length());
            }
        }
        return repeated(pitches.length, PITCH.of(pitches[0]));
    }
}
