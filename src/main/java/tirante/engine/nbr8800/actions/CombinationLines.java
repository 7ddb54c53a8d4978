package tirante.engine.nbr8800.actions;

import static tirante.engine.formula.Term.max;
import static tirante.engine.nbr8800.context.Symbols.COMBINED;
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
    private int written;

    private CombinationLines(SheetWriter sheet) {
        this.sheet = sheet;
    }

    /** Returns the envelope of the greatest force of each kind of combination. */
    static Loading write(SheetWriter sheet, LoadCombinations combinations, boolean hanger) {
        CombinationLines lines = new CombinationLines(sheet);
        combinations.actions().forEach(action -> lines.action(action, combinations.factors()));
        if (hanger) {
            sheet.unconfirmed("note.hanger");
        }
        DoubtfulActions.warn(sheet, combinations);
        boolean several = combinations.kinds().size() > 1;
        Loading loading = null;
        for (Demand.Combination kind : combinations.kinds()) {
            if (several) {
                sheet.heading(Message.of("heading.combination", kind.label()));
            }
            Variable greatest = lines.greatest(kind, combinations.ultimate(kind, Sign.TENSION));
            loading = loading == null ? Loading.of(Sign.TENSION, greatest, kind) : loading.and(greatest, kind);
        }
        Objects.requireNonNull(loading);
        if (several) {
            sheet.heading(Message.of("heading.envelope"));
            sheet.choice(
                    "note.governing-combinations",
                    Objects.requireNonNull(loading.yielding().force()),
                    Objects.requireNonNull(loading.rupture().force()));
        }
        return loading.withService(() -> combinations.service(Sign.TENSION).force());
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

    private Variable greatest(Demand.Combination kind, List<LoadCombination> candidates) {
        Symbol symbol = switch (kind) {
            case NORMAL -> N_SD;
            case SPECIAL -> N_SD_SPECIAL;
            case EXCEPTIONAL -> N_SD_EXCEPTIONAL;
        };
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
                        leader.number(),
                        leader.action().category().label());
            }
        }
        Variable greatest = sheet.step(symbol, max(forces.toArray(Term[]::new)));
        Variable governing = Collections.max(forces, Comparator.comparingDouble(Term::value));
        sheet.note("note.governing-combination", governing.symbol().index());
        return greatest;
    }
}
