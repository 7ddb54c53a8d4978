package tirante.engine.report.memo;

import java.util.EnumMap;
import java.util.EnumSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import tirante.engine.formula.Printing;
import tirante.engine.member.RuleSet;
import tirante.engine.nbr8800.Calculation;
import tirante.engine.report.html.Markup;
import tirante.engine.sheet.Item;
import tirante.engine.sheet.Sheet;
import tirante.engine.sheet.Verdict;
import tirante.engine.text.Language;
import tirante.engine.text.Message;

/** What a memo says of all its members together. It keeps no calculation. */
final class MemoSummary {
    private final Language language;
    private final BillOfSteel bill = new BillOfSteel();
    private final BillOfFittings fittings;
    private final SectionSources sections;
    private final Map<Verdict, Integer> verdicts = new EnumMap<>(Verdict.class);
    private final Set<RuleSet> rules = EnumSet.noneOf(RuleSet.class);
    private final Set<Message> choices = new LinkedHashSet<>();
    private final Set<Message> unconfirmed = new LinkedHashSet<>();
    private int members;
    private int refused;
    private int warned;

    MemoSummary(Printing printing) {
        this.language = printing.language();
        this.fittings = new BillOfFittings(language);
        this.sections = new SectionSources(printing);
    }

    void add(MemoEntry entry) {
        members++;
        Calculation calculation = entry.calculation();
        if (calculation == null) {
            refused++;
            verdicts.merge(Verdict.INCOMPLETE, 1, Integer::sum);
            return;
        }
        Sheet sheet = calculation.sheet();
        verdicts.merge(sheet.verdict(), 1, Integer::sum);
        warned += sheet.warnings().isEmpty() ? 0 : 1;
        rules.add(calculation.member().rules());
        choices.addAll(sheet.choices());
        for (Item item : sheet.items()) {
            if (item instanceof Item.Note note && note.tone() == Item.Tone.UNCONFIRMED) {
                unconfirmed.add(note.text());
            }
        }
        bill.addComponents(calculation, entry.quantity(), language);
        fittings.add(calculation, entry.quantity());
        sections.add(calculation);
    }

    Set<RuleSet> rules() {
        return rules;
    }

    List<Message> choices() {
        return List.copyOf(choices);
    }

    Set<Message> unconfirmed() {
        return unconfirmed;
    }

    Markup sections() {
        return sections.write();
    }

    /** Returns how many members pass, fail or are incomplete. */
    Markup tally() {
        Markup out = new Markup().open("p", "tally");
        out.element("strong", text("tally.members", members));
        verdicts.forEach((verdict, count) ->
                out.text(" ").element("span", "status " + verdict.key(), text("tally." + verdict.key(), count)));
        if (warned > 0) {
            out.text(" ").element("span", "status warning", text("tally.warning", warned));
        }
        return out.close();
    }

    Markup bill() {
        Markup out = bill.table(language).append(fittings.table());
        return refused > 0 ? out.element("p", "table-note", text("bill.refused", refused)) : out;
    }

    private String text(String key, int count) {
        return Message.of("report." + key, count).in(language);
    }
}
