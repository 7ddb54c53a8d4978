package tirante.engine.nbr8800.actions;

import static tirante.engine.formula.Term.max;
import static tirante.engine.formula.Term.min;
import static tirante.engine.nbr8800.context.Symbols.COMBINED;
import static tirante.engine.nbr8800.context.Symbols.N_C_SD;
import static tirante.engine.nbr8800.context.Symbols.N_C_SD_EXCEPTIONAL;
import static tirante.engine.nbr8800.context.Symbols.N_C_SD_SPECIAL;
import static tirante.engine.nbr8800.context.Symbols.N_LEAST;
import static tirante.engine.nbr8800.context.Symbols.N_SD;
import static tirante.engine.nbr8800.context.Symbols.N_SD_EXCEPTIONAL;
import static tirante.engine.nbr8800.context.Symbols.N_SD_SPECIAL;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import tirante.engine.formula.Symbol;
import tirante.engine.formula.Term;
import tirante.engine.formula.Term.Variable;
import tirante.engine.member.load.Action;
import tirante.engine.member.load.Demand;
import tirante.engine.nbr8800.context.Loading;
import tirante.engine.nbr8800.edition.LoadFactors;
import tirante.engine.sheet.SheetWriter;
import tirante.engine.sheet.Sign;
import tirante.engine.text.Message;

/** Writes the actions and their combinations on a sheet. */
final class CombinationLines {
    private final SheetWriter sheet;
    private final LoadCombinations combinations;
    private int written;

    private CombinationLines(SheetWriter sheet, LoadCombinations combinations) {
        this.sheet = sheet;
        this.combinations = combinations;
    }

    /** Writes the actions themselves. */
    static CombinationLines begin(SheetWriter sheet, LoadCombinations combinations, boolean hanger) {
        CombinationLines lines = new CombinationLines(sheet, combinations);
        combinations.actions().forEach(action -> lines.action(action, combinations.factors()));
        if (hanger) {
            sheet.unconfirmed("note.hanger");
        }
        DoubtfulActions.warn(sheet, combinations);
        return lines;
    }

    /** Writes the combinations of one sign, and returns the envelope of the greatest force of each kind. */
    Loading envelope(Sign sign) {
        boolean several = combinations.kinds().size() > 1;
        Loading loading = null;
        for (Demand.Combination kind : combinations.kinds()) {
            if (sign == Sign.COMPRESSION) {
                sheet.heading(Message.of(several ? "heading.compression-in" : "heading.compression", kind.label()));
            } else if (several) {
                sheet.heading(Message.of("heading.combination", kind.label()));
            }
            Variable greatest = greatest(sign, kind);
            loading = loading == null ? Loading.of(sign, greatest, kind) : loading.and(greatest, kind);
        }
        Objects.requireNonNull(loading);
        if (several) {
            sheet.heading(Message.of("heading.envelope"));
            sheet.choice("choice.own-factors");
            sheet.note(
                    "note.governing-combinations",
                    Objects.requireNonNull(loading.yielding().force()),
                    Objects.requireNonNull(loading.rupture().force()));
        }
        return loading.withService(() -> combinations.service(sign).force());
    }

    private void action(ActionForce characteristic, LoadFactors factors) {
        Action action = characteristic.action();
        sheet.givenOrStep(characteristic.force().symbol(), characteristic.formula());
        List<Object> description = new ArrayList<>();
        description.add(action.category().label());
        if (action.group() != null) {
            description.add(Message.of("note.action-group", action.group()));
        }
        if (action.gamma() != null) {
            description.add(Message.of("note.own-gamma", action.gamma()));
        }
        sheet.note("note.action", description);
        if (action.gamma() == null && factors.isUnconfirmed(action.category())) {
            sheet.unconfirmed("unconfirmed.load-factors", action.category().label());
        }
        if (action.gamma() != null && action.gamma() < 1 && action.category().permanent()) {
            sheet.choice("choice.favourable-gamma");
        }
    }

    /** Returns the greatest force of one kind of combination, as positive in the direction of {@code sign}. */
    private Variable greatest(Sign sign, Demand.Combination kind) {
        boolean tension = sign == Sign.TENSION;
        Symbol symbol = switch (kind) {
            case NORMAL -> tension ? N_SD : N_C_SD;
            case SPECIAL -> tension ? N_SD_SPECIAL : N_C_SD_SPECIAL;
            case EXCEPTIONAL -> tension ? N_SD_EXCEPTIONAL : N_C_SD_EXCEPTIONAL;
        };
        Variable extreme = extreme(tension ? symbol : N_LEAST, sign, combinations.ultimate(kind, sign));
        return tension ? extreme : sheet.given(symbol, Math.max(0, -extreme.value()));
    }

    private Variable extreme(Symbol symbol, Sign sign, List<LoadCombination> candidates) {
        if (candidates.size() == 1) {
            return sheet.step(symbol, candidates.get(0).force());
        }
        List<Variable> forces = new ArrayList<>();
        for (LoadCombination candidate : candidates) {
            forces.add(sheet.step(COMBINED.numbered(++written), candidate.force()));
            ActionForce leader = candidate.leader();
            if (leader != null) {
                sheet.note(
                        "note.leading-action",
                        leader.force().symbol().printedIndex(),
                        leader.action().category().label());
            }
        }
        Term[] all = forces.toArray(Term[]::new);
        Variable greatest = sheet.step(symbol, sign == Sign.TENSION ? max(all) : min(all));
        Variable governing = Collections.max(forces, Comparator.comparingDouble(force -> sign.of(force.value())));
        sheet.note("note.governing-combination", governing.symbol().index());
        return greatest;
    }
}
