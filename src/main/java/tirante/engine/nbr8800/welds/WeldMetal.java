package tirante.engine.nbr8800.welds;

import static tirante.engine.formula.Term.max;
import static tirante.engine.formula.Term.number;
import static tirante.engine.formula.Term.repeated;
import static tirante.engine.formula.Term.sum;
import static tirante.engine.nbr8800.context.Symbols.*;
import static tirante.engine.section.SectionSymbols.B;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import tirante.engine.formula.Term;
import tirante.engine.formula.Term.Variable;
import tirante.engine.member.Shape;
import tirante.engine.member.connection.ConnectedElements;
import tirante.engine.member.connection.Welded;
import tirante.engine.nbr8800.context.JointContext;
import tirante.engine.sheet.CheckId;
import tirante.engine.sheet.SheetWriter;
import tirante.engine.sheet.ValueKey;
import tirante.engine.text.Message;

/** 6.2: the weld metal of the fillets, with no increase for direction, and an angle's balanced split. */
final class WeldMetal {
    private static final double LONG_FILLET_LEGS = 100;
    private static final double VERY_LONG_FILLET_LEGS = 300;

    private WeldMetal() {}

    static void check(JointContext joint, Fillets fillets, Welded.@Nullable Electrode electrode) {
        SheetWriter sheet = joint.sheet();
        Variable leg = fillets.leg();
        Function<Term, Term> perLength = null;
        if (leg == null || electrode == null) {
            List<String> missing = new ArrayList<>(leg == null ? List.of(Fillets.LEG_FIELD) : List.of());
            if (electrode == null) {
                missing.add("connection.electrode");
            }
            sheet.notChecked(CheckId.WELD_METAL, Fillets.CLAUSE, missing);
        } else {
            sheet.fact("fact.electrode", Message.of("fact.text", electrode.key()));
            Variable fw = sheet.given(FW, electrode.fw());
            Variable throat = sheet.step(THROAT, leg.over(number(2).root()));
            Variable gamma = GAMMA_W2.of(joint.rupture().gamma().value());
            Term strength = number(0.60).times(fw).times(throat);
            int sets = joint.profile().count() * fillets.sets();
            Term resistance = group(
                    sheet,
                    fillets,
                    leg,
                    length -> repeated(sets, strength).times(length).over(gamma));
            joint.verify(CheckId.WELD_METAL, N_WELD, resistance, joint.rupture(), Fillets.CLAUSE);
            perLength = force -> force.times(gamma).over(strength);
        }
        if (joint.through() == ConnectedElements.LEG && !fillets.longitudinal().isEmpty()) {
            balance(joint, perLength);
        }
    }

    /** A mixed group takes the greater of Fl + Ft and 0.85 Fl + 1.5 Ft. */
    private static Term group(SheetWriter sheet, Fillets fillets, Variable leg, UnaryOperator<Term> resistanceOf) {
        Variable transverse = fillets.transverse();
        if (transverse != null && fillets.longitudinal().isEmpty()) {
            return resistanceOf.apply(transverse);
        }
        Term lengths = sum(fillets.longitudinal().stream()
                .map(length -> effectiveLength(sheet, length, leg))
                .toList());
        if (transverse == null) {
            return resistanceOf.apply(lengths);
        }
        Variable along = sheet.step(F_LONGITUDINAL, resistanceOf.apply(lengths));
        Variable across = sheet.step(F_TRANSVERSE, resistanceOf.apply(transverse));
        return max(
                along.plus(across), number(0.85).times(along).plus(number(1.5).times(across)));
    }

    /** A long end-loaded fillet is not stressed evenly. β is 1 at 100 legs and 0.6 at 300. */
    private static Variable effectiveLength(SheetWriter sheet, Variable length, Variable leg) {
        int index = length.symbol().index();
        if (length.value() <= LONG_FILLET_LEGS * leg.value()) {
            return length;
        }
        if (length.value() > VERY_LONG_FILLET_LEGS * leg.value()) {
            return sheet.step(LW_EFFECTIVE.numbered(index), repeated(180, leg), Fillets.LIMITS_CLAUSE);
        }
        Variable beta = sheet.step(
                BETA.numbered(index), number(1.2).minus(number(0.002).times(length.over(leg))), Fillets.LIMITS_CLAUSE);
        return sheet.step(LW_EFFECTIVE.numbered(index), beta.times(length));
    }

    /** Writes the split that puts the welds' resultant on the centroid. Static load does not require it. */
    private static void balance(JointContext joint, @Nullable Function<Term, Term> lengthFor) {
        SheetWriter sheet = joint.sheet();
        Shape.Angle angle = (Shape.Angle) joint.profile().shape();
        Variable force = joint.referenceForce();
        if (force.value() <= 0) {
            return;
        }
        sheet.heading(Message.of("heading.balance"));
        Variable x = sheet.given(HEEL_TO_CENTROID, joint.profile().heelToCentroid());
        Term perAngle = joint.profile().pair() ? force.over(2) : force;
        Variable toe = sheet.report(ValueKey.TOE_FORCE, sheet.step(F_TOE, perAngle.times(x.over(B.of(angle.b())))));
        Variable heel = sheet.report(ValueKey.HEEL_FORCE, sheet.step(F_HEEL, perAngle.minus(toe)));
        if (lengthFor != null) {
            sheet.report(ValueKey.HEEL_LENGTH, sheet.step(BALANCED_LENGTH.numbered(1), lengthFor.apply(heel)));
            sheet.report(ValueKey.TOE_LENGTH, sheet.step(BALANCED_LENGTH.numbered(2), lengthFor.apply(toe)));
        }
        sheet.note("note.balance");
    }
}
