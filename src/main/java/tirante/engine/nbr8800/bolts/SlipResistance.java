package tirante.engine.nbr8800.bolts;

import static tirante.engine.formula.Term.number;
import static tirante.engine.nbr8800.context.Symbols.*;

import java.util.Collections;
import java.util.Comparator;
import java.util.Objects;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;
import tirante.engine.formula.Quantity;
import tirante.engine.formula.Term;
import tirante.engine.formula.Term.Variable;
import tirante.engine.formula.Tolerance;
import tirante.engine.formula.Units;
import tirante.engine.member.connection.Bolted;
import tirante.engine.member.connection.HoleSpec;
import tirante.engine.nbr8800.context.JointContext;
import tirante.engine.nbr8800.context.Loading;
import tirante.engine.nbr8800.edition.SlipRules;
import tirante.engine.sheet.Check;
import tirante.engine.sheet.CheckId;
import tirante.engine.sheet.SheetWriter;
import tirante.engine.sheet.Sign;
import tirante.engine.sheet.Status;
import tirante.engine.sheet.Warning;

/** 6.3.4: slip of a slip-critical joint. */
final class SlipResistance {
    private static final String CLAUSE = "6.3.4";
    private static final double SERVICE_SHARE = 0.70;

    /** No combination of service is under this share of its design force. */
    private static final double LEAST_SERVICE_SHARE = 0.5;

    private SlipResistance() {}

    static void check(JointContext joint, Bolted bolted, BoltShear shear) {
        SheetWriter sheet = joint.sheet();
        Bolted.Slip slip = bolted.slip();
        HoleSpec.Kind hole = bolted.hole().kind();
        if (slip == null && !SlipRules.needsSlipCritical(hole)) {
            return;
        }
        sheet.heading(CheckId.SLIP);
        SlipRules rules = joint.edition().slip();
        OptionalDouble pretension = rules.pretension(bolted.bolt());
        if (slip == null) {
            sheet.state(CheckId.SLIP, Status.FAIL, CLAUSE, "reason.needs-slip-critical");
        } else if (!SlipRules.canBePretensioned(bolted.bolt().grade())) {
            sheet.state(CheckId.SLIP, Status.FAIL, CLAUSE, "reason.slip-grade");
        } else if (pretension.isEmpty()) {
            sheet.state(
                    CheckId.SLIP,
                    Status.NOT_CHECKED,
                    CLAUSE,
                    "reason.no-pretension",
                    bolted.bolt().size().label());
        } else {
            sheet.fact("fact.surface", slip.surface().label());
            if (slip.fillers() > 0) {
                sheet.warning(Warning.Cause.FILLERS, slip.fillers());
            }
            Variable friction = sheet.given(FRICTION, rules.friction(slip.surface()), CLAUSE);
            Variable reduction = sheet.given(SLIP_FACTOR, rules.reduction(hole, slip.fillers()), CLAUSE);
            Variable clamp = sheet.given(PRETENSION, pretension.getAsDouble() * Units.KILONEWTON, CLAUSE);
            if (rules == SlipRules.OF_2008) {
                sheet.unconfirmed("unconfirmed.slip-factors");
            }
            OptionalDouble gamma = rules.ultimateFactor(hole);
            Term perBolt = number(gamma.isPresent() ? 1.13 : 0.80)
                    .times(friction)
                    .times(reduction)
                    .times(clamp)
                    .times(shear.planes());
            if (gamma.isPresent()) {
                ultimate(joint, perBolt.over(sheet.given(GAMMA_E, gamma.getAsDouble(), CLAUSE)), shear.bolts());
                if (slip.serviceForce() != null) {
                    sheet.note("note.service-force-unused");
                }
            } else {
                inService(joint, perBolt, shear.bolts(), slip.serviceForce());
            }
        }
    }

    private static void ultimate(JointContext joint, Term perBolt, Variable bolts) {
        Variable resistance = resistance(joint.sheet(), perBolt, bolts);
        joint.sheet().note("note.slip-ultimate");
        joint.normalResistances().put(CheckId.SLIP, resistance.value());
        Loading worst = heaviest(joint);
        verify(joint, resistance, worst.greatest(), worst);
    }

    private static void inService(JointContext joint, Term perBolt, Variable bolts, @Nullable Double givenKilonewtons) {
        SheetWriter sheet = joint.sheet();
        Variable resistance = resistance(sheet, perBolt, bolts);
        sheet.note("note.slip-service");
        Double given = givenKilonewtons == null ? null : givenKilonewtons * Units.KILONEWTON;
        Loading worst = heaviest(joint);
        if (worst.service() != null) {
            worst = Collections.max(joint.loadings(), Comparator.comparingDouble(SlipResistance::rareForce));
        }
        verify(joint, resistance, serviceForce(sheet, worst, given), worst);
    }

    /** Friction holds alike in both directions, so the greater design force counts, whatever its sign. */
    private static Loading heaviest(JointContext joint) {
        return Collections.max(
                joint.loadings(),
                Comparator.comparingDouble(loading ->
                        loading.greatest() == null ? 0 : loading.greatest().value()));
    }

    private static double rareForce(Loading loading) {
        return loading.sign().of(Objects.requireNonNull(loading.service()).get().value());
    }

    /** With actions it is their rare combination, and the engineer's own force may only raise that. */
    private static @Nullable Variable serviceForce(SheetWriter sheet, Loading loading, @Nullable Double given) {
        Variable design = loading.greatest();
        if (loading.service() != null) {
            Term combination = loading.service().get();
            boolean pulls = loading.sign() == Sign.TENSION && combination.value() >= 0;
            Variable signed = sheet.step(given == null && pulls ? N_SERVICE : N_RARE, combination);
            sheet.unconfirmed("unconfirmed.rare-combination");
            Term rare = pulls
                    ? signed
                    : new Term.Constant(Math.max(0, loading.sign().of(signed.value())), Quantity.FORCE);
            if (given == null) {
                return pulls ? signed : sheet.given(N_SERVICE, rare.value());
            }
            Variable service = sheet.step(N_SERVICE, Term.max(new Term.Constant(given, Quantity.FORCE), rare));
            if (given < rare.value()) {
                sheet.choice("choice.service-force-raised");
            }
            return service;
        }
        if (given != null) {
            Variable own = sheet.given(N_SERVICE, given);
            if (design != null && !Tolerance.atLeast(given, LEAST_SERVICE_SHARE * design.value())) {
                sheet.warning(Warning.Cause.LOW_SERVICE_FORCE, own, design);
            }
            return own;
        }
        if (design == null) {
            return null;
        }
        Variable share = sheet.step(N_SERVICE, number(SERVICE_SHARE).times(design), CLAUSE);
        sheet.assumed("assumed.service-share");
        return share;
    }

    private static Variable resistance(SheetWriter sheet, Term perBolt, Variable bolts) {
        return sheet.step(N_SLIP, bolts.times(sheet.step(BOLT_SLIP, perBolt, CLAUSE)), CLAUSE);
    }

    private static void verify(JointContext joint, Variable resistance, @Nullable Variable demand, Loading loading) {
        joint.member()
                .verify(new Check.Strength(
                        CheckId.SLIP, CLAUSE, resistance, demand, loading.signedGreatest(), 1, null));
    }
}
