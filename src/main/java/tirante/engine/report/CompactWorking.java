package tirante.engine.report;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import tirante.engine.formula.Term;
import tirante.engine.formula.Tolerance;
import tirante.engine.sheet.Check;
import tirante.engine.sheet.CheckId;
import tirante.engine.sheet.Item;
import tirante.engine.sheet.Part;
import tirante.engine.sheet.Sheet;
import tirante.engine.sheet.Sign;
import tirante.engine.sheet.Status;
import tirante.engine.text.Message;

/**
 * Chooses the lines of a sheet that a checker needs: the design force, and the working of the checks that the sheet is
 * printed for. Lines that only teach are left out, and so is the working of a rival that lost, such as a longer path.
 */
final class CompactWorking {
    /** What follows one of these headings is advice, on which no check depends. */
    private static final Set<String> TEACHING = Set.of("symbol.economic-length", "heading.balance");

    /** The lines that lead to the design force or to one check. */
    record Passage(Message title, List<Item> items) {}

    private CompactWorking() {}

    /** Returns the passages under these signs, and those of every check that governs or does not pass. */
    static List<Passage> of(Sheet sheet, Set<Sign> signs) {
        Set<Term> losers = losers(sheet);
        List<Passage> passages = new ArrayList<>();
        List<Item> pending = new ArrayList<>();
        for (Part part : sheet.parts()) {
            boolean teaching = false;
            for (Item item : part.topic() == Part.Topic.DATA ? List.<Item>of() : part.items()) {
                if (item instanceof Item.Heading heading) {
                    teaching = TEACHING.contains(heading.title().key());
                } else if (item instanceof Item.Outcome outcome) {
                    if (!pending.isEmpty() && isWanted(outcome.check(), sheet, signs)) {
                        passages.add(new Passage(outcome.label(), List.copyOf(pending)));
                    }
                    pending.clear();
                    teaching = false;
                } else if (!teaching && isWorking(item, losers)) {
                    pending.add(item);
                }
            }
            if (part.topic() == Part.Topic.FORCE && !pending.isEmpty()) {
                passages.add(new Passage(part.topic().title(), List.copyOf(pending)));
                pending.clear();
            }
        }
        return passages;
    }

    /** Of a joint that passes, only the check nearest to failing is worked. The table gives the figures of the rest. */
    private static boolean isWanted(Check check, Sheet sheet, Set<Sign> signs) {
        if (check.status() != Status.PASS || check.id() == sheet.governing().id()) {
            return true;
        }
        if (check instanceof Check.Strength strength) {
            return signs.contains(strength.sign())
                    && (check.id().subject() == CheckId.Subject.MEMBER || governsJoint(strength, sheet));
        }
        return check.id().subject() == CheckId.Subject.MEMBER && signs.stream().anyMatch(check.id()::appliesIn);
    }

    private static boolean governsJoint(Check.Strength check, Sheet sheet) {
        return sheet.checks().stream()
                .noneMatch(other -> other instanceof Check.Strength rival
                        && rival.id().isOfJoint()
                        && rival.sign() == check.sign()
                        && rival.outranks(check));
    }

    /** A given value needs no line, since the legend of the first formula that uses it states it. */
    private static boolean isWorking(Item item, Set<Term> losers) {
        return item instanceof Item.Step step
                ? !losers.contains(step.result())
                : item instanceof Item.Comparison || item instanceof Item.Fact;
    }

    /** Returns the numbered values of one kind that were compared with one another, and did not govern. */
    private static Set<Term> losers(Sheet sheet) {
        Set<Term> losers = new HashSet<>();
        for (Item item : sheet.items()) {
            if (item instanceof Item.Step step
                    && step.formula() instanceof Term.Operation choice
                    && isAmongRivals(choice)) {
                List<Term> rivals = new ArrayList<>(choice.operands());
                rivals.stream()
                        .filter(rival -> Tolerance.same(rival.value(), choice.value()))
                        .findFirst()
                        .ifPresent(rivals::remove);
                losers.addAll(rivals);
            }
        }
        return losers;
    }

    private static boolean isAmongRivals(Term.Operation choice) {
        return (choice.operator() == Term.Operator.MIN || choice.operator() == Term.Operator.MAX)
                && choice.operands().get(0) instanceof Term.Variable first
                && choice.operands().stream()
                        .allMatch(operand -> operand instanceof Term.Variable rival
                                && rival.symbol().index() > 0
                                && rival.symbol().id().equals(first.symbol().id()));
    }
}
