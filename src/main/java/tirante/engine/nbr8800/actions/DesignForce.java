package tirante.engine.nbr8800.actions;

import static tirante.engine.nbr8800.context.Symbols.*;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import tirante.engine.formula.Symbol;
import tirante.engine.formula.Term;
import tirante.engine.formula.Term.Variable;
import tirante.engine.formula.Units;
import tirante.engine.member.load.Demand;
import tirante.engine.nbr8800.context.Loading;
import tirante.engine.nbr8800.edition.LoadFactors;
import tirante.engine.sheet.Part;
import tirante.engine.sheet.SheetWriter;
import tirante.engine.sheet.Sign;
import tirante.engine.sheet.ValueKey;
import tirante.engine.sheet.Warning;
import tirante.engine.text.Message;

/** Writes the design forces, which are given, found from a moment, or combined from actions. */
public final class DesignForce {

    /** Actions that cancel leave binary noise under this many N, which is no force. */
    private static final double NOISE = 1e-6;

    private DesignForce() {}

    /**
     * Returns one loading for each sign that must be checked, tension first. A member with no force is checked in
     * tension, and so is one that goes slack.
     */
    public static List<Loading> write(
            SheetWriter sheet, @Nullable Demand demand, LoadFactors factors, boolean goesSlack) {
        sheet.part(Part.Topic.FORCE);
        List<Loading> loadings;
        if (demand == null) {
            sheet.note("note.no-demand");
            loadings = List.of(Loading.of(Sign.TENSION, null, Demand.Combination.NORMAL));
        } else if (demand instanceof Demand.Actions actions) {
            loadings = combined(sheet, actions, factors, goesSlack);
        } else {
            loadings = direct(sheet, demand, goesSlack);
        }
        Loading first = loadings.get(0);
        sheet.given(GAMMA_A1, first.yielding().gamma().value());
        sheet.given(GAMMA_A2, first.rupture().gamma().value());
        if (loadings.size() > 1) {
            sheet.note("note.both-signs");
        }
        return loadings;
    }

    private static List<Loading> combined(
            SheetWriter sheet, Demand.Actions actions, LoadFactors factors, boolean goesSlack) {
        LoadCombinations combinations = LoadCombinations.of(actions, factors);
        CombinationLines lines = CombinationLines.begin(sheet, combinations, actions.hanger());
        Term least = combinations.extreme(Sign.COMPRESSION).force();
        boolean reverses = least.value() < -NOISE;
        Term greatest = combinations.extreme(Sign.TENSION).force();
        boolean pulls = least.value() >= 0 || greatest.value() > NOISE;
        List<Loading> loadings = new ArrayList<>();
        if (pulls) {
            loadings.add(lines.envelope(Sign.TENSION));
        } else {
            sheet.step(N_GREATEST, greatest);
        }
        if (reverses && !goesSlack) {
            loadings.add(lines.envelope(Sign.COMPRESSION));
            sheet.report(ValueKey.LEAST_FORCE, N_LEAST.of(least.value()));
        } else {
            slacken(sheet, sheet.report(ValueKey.LEAST_FORCE, sheet.step(N_LEAST, least)));
        }
        return loadings.isEmpty() ? List.of(unloaded(sheet, Demand.Combination.NORMAL)) : loadings;
    }

    private static List<Loading> direct(SheetWriter sheet, Demand demand, boolean goesSlack) {
        Variable force;
        Variable least = null;
        if (demand instanceof Demand.Force given) {
            force = sheet.given(given.force() < 0 ? axial(given) : N_SD, given.force() * Units.KILONEWTON);
            if (given.source() != null) {
                sheet.fact("fact.force-source", Message.of("fact.text", given.source()));
            }
            if (given.leastForce() != null) {
                least = sheet.given(N_LEAST, given.leastForce() * Units.KILONEWTON);
            }
        } else {
            Demand.Moment splice = (Demand.Moment) demand;
            Variable moment = sheet.given(MOMENT, splice.moment() * Units.KILONEWTON_METRE);
            force = sheet.step(
                    splice.moment() < 0 ? N_AXIAL : N_SD, moment.over(sheet.given(LEVER_ARM, splice.leverArm())));
        }
        Demand.Combination kind = demand.combination();
        if (kind != Demand.Combination.NORMAL) {
            sheet.warning(Warning.Cause.GIVEN_COMBINATION, kind.label());
        }
        if (least == null && force.value() < 0) {
            least = force;
        }
        boolean reverses =
                least != null && sheet.report(ValueKey.LEAST_FORCE, least).value() < -NOISE;
        List<Loading> loadings = new ArrayList<>();
        if (force.value() > 0 || (force.value() == 0 && (goesSlack || !reverses))) {
            loadings.add(Loading.of(Sign.TENSION, force, kind));
        }
        if (least != null && reverses && !goesSlack) {
            loadings.add(Loading.of(Sign.COMPRESSION, sheet.given(N_C_SD, -least.value()), kind));
        } else if (least != null) {
            slacken(sheet, least);
        }
        return loadings.isEmpty() ? List.of(unloaded(sheet, kind)) : loadings;
    }

    /** A negative force is no tension, so it takes a name with no sign in it. */
    private static Symbol axial(Demand.Force given) {
        return given.leastForce() == null ? N_AXIAL : N_GREATEST;
    }

    private static void slacken(SheetWriter sheet, Variable least) {
        if (least.value() < -NOISE) {
            sheet.warning(Warning.Cause.SLACK, N_C_SD.of(-least.value()));
        }
    }

    private static Loading unloaded(SheetWriter sheet, Demand.Combination kind) {
        return Loading.of(Sign.TENSION, sheet.given(N_SD, 0), kind);
    }
}
