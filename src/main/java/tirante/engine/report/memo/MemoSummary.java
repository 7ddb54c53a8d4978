package tirante.engine.report.memo;

import java.util.EnumMap;
import java.util.EnumSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import tirante.engine.formula.Printing;
import tirante.engine.formula.Quantity;
import tirante.engine.formula.Term;
import tirante.engine.member.RuleSet;
import tirante.engine.nbr8800.Calculation;
import tirante.engine.report.Badge;
import tirante.engine.report.Finding;
import tirante.engine.report.Sentences;
import tirante.engine.report.UtilisationBar;
import tirante.engine.report.html.Markup;
import tirante.engine.report.math.Digits;
import tirante.engine.sheet.Sheet;
import tirante.engine.sheet.Sign;
import tirante.engine.sheet.ValueKey;
import tirante.engine.sheet.Verdict;
import tirante.engine.text.Language;
import tirante.engine.text.Message;

/** What a memo says of its members before their sheets. It keeps a table row for each, and no calculation. */
final class MemoSummary {
    private final Printing printing;
    private final Language language;
    private final Markup rows = new Markup();
    private final BillOfSteel bill = new BillOfSteel();
    private final Map<Verdict, Integer> verdicts = new EnumMap<>(Verdict.class);
    private final Set<RuleSet> rules = EnumSet.noneOf(RuleSet.class);
    private final Set<Message> choices = new LinkedHashSet<>();
    private int members;
    private int refused;
    private int warned;

    MemoSummary(Iterable<MemoEntry> entries, Printing printing) {
        this.printing = printing;
        this.language = printing.language();
        entries.forEach(this::add);
    }

    /** Returns the id of the sheet of the member at this place, counted from 1. */
    static String anchor(int place) {
        return "m" + place;
    }

    Set<RuleSet> rules() {
        return rules;
    }

    List<Message> choices() {
        return List.copyOf(choices);
    }

    /** Returns how many members pass, fail or are incomplete. */
    Markup tally() {
        Markup out = new Markup().open("p", "tally");
        out.element("strong", Message.of("report.tally.members", members).in(language));
        verdicts.forEach((verdict, count) -> out.text(" ")
                .element(
                        "span",
                        "status " + verdict.key(),
                        Message.of("report.tally." + verdict.key(), count).in(language)));
        if (warned > 0) {
            out.text(" ")
                    .element(
                            "span",
                            "status warning",
                            Message.of("report.tally.warning", warned).in(language));
        }
        return out.close();
    }

    Markup table() {
        Markup out = new Markup();
        if (members == 0) {
            return out.element("p", Message.of("report.memo.no-members").in(language));
        }
        MemoTables.begin(
                out, language, "summary", "mark", "section", "pieces", "force", "governing", "utilisation", "status");
        MemoTables.end(out.append(rows));
        return out.element(
                "p", "table-note", Message.of("report.memo.summary.note").in(language));
    }

    Markup bill() {
        Markup out = bill.table(language);
        if (refused > 0) {
            out.element(
                    "p",
                    "table-note",
                    Message.of("report.bill.refused", refused).in(language));
        }
        return out;
    }

    private void add(MemoEntry entry) {
        members++;
        Calculation calculation = entry.calculation();
        Verdict verdict =
                calculation == null ? Verdict.INCOMPLETE : calculation.sheet().verdict();
        verdicts.merge(verdict, 1, Integer::sum);
        warned += calculation != null && !calculation.sheet().warnings().isEmpty() ? 1 : 0;
        rows.open("tr").open("th").attr("scope", "row");
        rows.open("a").attr("href", "#" + anchor(members)).text(entry.mark()).close();
        rows.close();
        if (calculation == null) {
            refused++;
            rows.open("td").attr("colspan", "5");
            rows.text(Message.of("report.memo.refused").in(language)).close();
        } else {
            rules.add(calculation.member().rules());
            bill.add(calculation, entry.quantity(), language);
            choices.addAll(calculation.sheet().choices());
            cells(calculation, entry.quantity());
        }
        rows.open("td");
        rows.append(calculation == null ? Badge.of(verdict, language) : Badge.of(calculation.sheet(), language));
        rows.close().close();
        if (calculation != null) {
            findings(calculation.sheet());
        }
    }

    private void cells(Calculation calculation, int quantity) {
        Sheet sheet = calculation.sheet();
        rows.open("td").text(calculation.profile().name(language));
        rows.element("small", BillOfSteel.steelName(calculation.steel(), language))
                .close();
        rows.element("td", "number", Integer.toString(quantity));
        forces(sheet);
        rows.open("td").text(printing.text(sheet.governing().id().label()));
        if (sheet.isCheckedIn(Sign.TENSION) && sheet.isCheckedIn(Sign.COMPRESSION)) {
            rows.element(
                    "small",
                    Message.of("report.sign." + sheet.governing().sign().key()).in(language));
        }
        rows.close().open("td", "number").text(Finding.leavesOutBuckling(sheet) ? "≥ " : "");
        rows.append(UtilisationBar.of(sheet.utilisation(), printing)).close();
    }

    /** Writes the force that governs, or under reversal the greatest of each sign. */
    private void forces(Sheet sheet) {
        Digits digits = new Digits(printing);
        Double greatest = sheet.designForce();
        Term.Variable least = sheet.value(ValueKey.LEAST_FORCE);
        Double demand = sheet.demand();
        rows.open("td", "number");
        if (greatest != null && greatest > 0 && least != null && sheet.isCheckedIn(Sign.COMPRESSION)) {
            rows.element("div", "+" + digits.number(greatest, Quantity.FORCE, 0));
            rows.element("div", digits.number(least.value(), Quantity.FORCE, 0));
        } else {
            rows.text(demand == null ? "–" : digits.number(demand, Quantity.FORCE, 0));
        }
        rows.close();
    }

    /** Writes a row under the member's, as wide as the table, with all that keeps it from a clean pass. */
    private void findings(Sheet sheet) {
        List<Finding> findings = Finding.of(sheet);
        if (findings.isEmpty()) {
            return;
        }
        rows.open("tr", "remarks").element("td", "").open("td").attr("colspan", "6");
        for (Finding finding : findings) {
            String status = finding.status().key();
            Message lead = Message.of("report.finding." + (finding.missing() ? "missing" : status));
            rows.open("small")
                    .element("span", "status " + status, lead.in(language))
                    .text(" ");
            rows.append(Sentences.of(finding.message(), printing)).close();
        }
        rows.close().close();
    }
}
