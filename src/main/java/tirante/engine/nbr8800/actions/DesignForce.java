package tirante.engine.nbr8800.actions;

import static tirante.engine.nbr8800.context.Symbols.*;

import org.jspecify.annotations.Nullable;
import tirante.engine.formula.Term.Variable;
import tirante.engine.formula.Units;
import tirante.engine.member.load.Demand;
import tirante.engine.nbr8800.context.Loading;
import tirante.engine.nbr8800.edition.LoadFactors;
import tirante.engine.sheet.CheckId;
import tirante.engine.sheet.Part;
import tirante.engine.sheet.SheetWriter;
import tirante.engine.sheet.Sign;
import tirante.engine.sheet.Status;
import tirante.engine.sheet.ValueKey;
import tirante.engine.sheet.Warning;
import tirante.engine.text.Message;

/** Writes the design force, which is given, found from a moment, or combined from actions. */
public final class DesignForce {

    /** Actions that cancel leave binary noise under this many N, which is no compression. */
    private static final double NOISE = 1e-6;

    private DesignForce() {}

    public static Loading write(SheetWriter sheet, @Nullable Demand demand, LoadFactors factors) {
        sheet.part(Part.Topic.FORCE);
        Loading loading;
        if (demand == null) {
            sheet.note("note.no-demand");
            loading = Loading.of(Sign.TENSION, null, Demand.Combination.NORMAL);
        } else if (demand instanceof Demand.Actions actions) {
            LoadCombinations combinations = LoadCombinations.of(actions, factors);
            loading = CombinationLines.write(sheet, combinations, actions.hanger());
            flagReversal(
                    sheet,
                    sheet.step(N_LEAST, combinations.extreme(Sign.COMPRESSION).force()));
        } else {
            loading = direct(sheet, demand);
        }
        sheet.given(GAMMA_A1, loading.yielding().gamma().value());
        sheet.given(GAMMA_A2, loading.rupture().gamma().value());
        return loading;
    }

    /** Compression is not checked, so a member that the envelope compresses cannot pass. */
    private static void flagReversal(SheetWriter sheet, Variable least) {
        sheet.report(ValueKey.LEAST_FORCE, least);
        if (least.value() < -NOISE) {
            sheet.state(CheckId.COMPRESSION, Status.NOT_CHECKED, "", "reason.compression", N_LEAST.of(-least.value()));
        }
    }

    private static Loading direct(SheetWriter sheet, Demand demand) {
        Variable force;
        Variable least = null;
        if (demand instanceof Demand.Force given) {
            force = sheet.given(N_SD, given.force() * Units.KILONEWTON);
            if (given.source() != null) {
                sheet.fact("fact.force-source", Message.of("fact.text", given.source()));
            }
            if (given.leastForce() != null) {
                least = sheet.given(N_LEAST, given.leastForce() * Units.KILONEWTON);
            }
        } else {
            Demand.Moment splice = (Demand.Moment) demand;
            Variable moment = sheet.given(MOMENT, splice.moment() * Units.KILONEWTON_METRE);
            force = sheet.step(N_SD, moment.over(sheet.given(LEVER_ARM, splice.leverArm())));
        }
        if (demand.combination() != Demand.Combination.NORMAL) {
            sheet.warning(Warning.Cause.GIVEN_COMBINATION, demand.combination().label());
        }
        if (least != null || force.value() < 0) {
            flagReversal(sheet, least == null ? force : least);
        }
        return Loading.of(Sign.TENSION, force, demand.combination());
    }
}
