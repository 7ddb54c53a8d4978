package tirante.engine.report;

import java.util.List;
import org.jspecify.annotations.Nullable;
import tirante.engine.formula.Printing;
import tirante.engine.formula.Quantity;
import tirante.engine.formula.Term;
import tirante.engine.nbr8800.Calculation;
import tirante.engine.report.html.Markup;
import tirante.engine.report.math.Digits;
import tirante.engine.section.Buckling;
import tirante.engine.sheet.Check;
import tirante.engine.sheet.CheckId;
import tirante.engine.sheet.Sheet;
import tirante.engine.sheet.Sign;
import tirante.engine.sheet.Status;
import tirante.engine.sheet.Verdict;
import tirante.engine.text.Message;

/** Writes what a sheet found: the verdict at its top, the table of checks, and the conclusion. */
final class VerdictWriter {
    private final Markup out;
    private final Sheet sheet;
    private final @Nullable Buckling buckling;
    private final Printing printing;
    private final SheetLayout layout;
    private final boolean linked;
    private final Sentences sentences;
    private final Digits digits;

    /** When {@code linked}, the name of a check leads to its line. */
    VerdictWriter(Markup out, Calculation calculation, Printing printing, SheetLayout layout, boolean linked) {
        this.out = out;
        this.sheet = calculation.sheet();
        this.buckling = calculation.buckling();
        this.printing = printing;
        this.layout = layout;
        this.linked = linked;
        this.sentences = new Sentences(out, printing);
        this.digits = new Digits(printing);
    }

    /** Writes the verdict, then all that keeps it from a clean pass, and only then the governing figures. */
    void verdict() {
        Verdict verdict = sheet.verdict();
        out.open("div", "verdict " + Badge.tone(sheet)).attr("data-verdict", verdict.key());
        out.open("p", "verdict-word")
                .append(Badge.of(sheet, printing.language()))
                .close();
        List<Finding> findings = Finding.of(sheet);
        if (!findings.isEmpty() || sheet.utilisation() == null) {
            out.open("ul", "findings");
            findings.stream()
                    .filter(finding -> finding.status() != Status.WARNING)
                    .forEach(this::finding);
            if (sheet.utilisation() == null) {
                out.open("li", Status.NOT_CHECKED.key());
                lead(Status.NOT_CHECKED, "report.finding.missing");
                sentences.write("report.no-demand");
                out.close();
            }
            findings.stream()
                    .filter(finding -> finding.status() == Status.WARNING)
                    .forEach(this::finding);
            out.close();
        }
        keyFigures();
        out.close();
    }

    void table() {
        out.open("table", "checks").open("thead").open("tr");
        for (String column : List.of("check", "clause", "demand", "resistance", "utilisation", "status")) {
            out.open("th").attr("scope", "col");
            sentences.write("report.column." + column);
            out.close();
        }
        out.close().close().open("tbody");
        Check governing = sheet.governing();
        for (Check check : sheet.checks()) {
            row(check, check.id() == governing.id());
        }
        out.close().close();
    }

    void conclusion(Message rules) {
        Verdict verdict = sheet.verdict();
        Check.Strength strength = sheet.governing();
        Message governing = strength.id().label();
        Double utilisation = sheet.utilisation();
        out.open("p", "conclusion");
        sentences.element("strong", "", "report.conclusion." + Badge.tone(sheet));
        for (Status status : List.of(Status.FAIL, Status.NOT_CHECKED)) {
            List<Message> names = sheet.labels(status);
            if (!names.isEmpty()) {
                out.text(" ");
                sentences.write("report.conclusion.named." + status.key(), names);
            }
        }
        for (Finding finding : Finding.of(sheet)) {
            if (finding.status() == Status.WARNING) {
                out.text(" ");
                sentences.write("report.conclusion.warned", finding.message());
            }
        }
        out.text(" ");
        if (utilisation != null) {
            sentences.write(
                    Finding.failsElsewhere(sheet) ? "report.conclusion.governing.moot" : "report.conclusion.governing",
                    governing,
                    printing.utilisation(utilisation));
        } else if (verdict != Verdict.FAIL) {
            sentences.write(
                    "report.conclusion.capacity", new Term.Constant(strength.capacity(), Quantity.FORCE), governing);
        }
        if (Finding.leavesOutBuckling(sheet)) {
            out.text(" ");
            sentences.write("report.without-buckling");
        }
        if (sheet.reverses()) {
            out.text(" ");
            sentences.write("report.conclusion.reverses." + strength.sign().key());
        }
        if (buckling != null) {
            out.text(" ");
            sentences.write("report.conclusion.mode", buckling.mode().label());
        }
        out.text(" ");
        sentences.write("report.conclusion.rules", rules);
        out.close();
    }

    private void finding(Finding finding) {
        Status status = finding.status();
        out.open("li", status.key());
        lead(status, "report.finding." + (finding.missing() ? "missing" : status.key()));
        if (finding.missing()) {
            sentences.element("b", "", finding.sentence());
            out.text(". ");
            sentences.write("report.finding.waiting");
            out.text(" ");
            names(finding.checks());
            out.text(".");
        } else {
            if (!finding.checks().isEmpty()) {
                out.open("b");
                names(finding.checks());
                out.close().text(". ");
            }
            sentences.write(finding.sentence());
        }
        out.close();
    }

    private void lead(Status status, String key) {
        sentences.element("span", "status " + status.key(), key);
        out.text(" ");
    }

    private void names(List<CheckId> checks) {
        for (int i = 0; i < checks.size(); i++) {
            out.text(i == 0 ? "" : "; ");
            name(checks.get(i));
        }
    }

    private void keyFigures() {
        Check.Strength strength = sheet.governing();
        Term.Variable demand = strength.demand();
        if (Finding.failsElsewhere(sheet) && demand != null) {
            sentences.element("p", "moot", "report.moot");
        } else if (Finding.leavesOutBuckling(sheet)) {
            sentences.element("p", "moot", "report.without-buckling");
        }
        out.open("dl", Finding.understates(sheet) ? "key-figures moot" : "key-figures");
        figure("report.governing");
        name(strength.id());
        out.close().close();
        if (demand == null) {
            figure("report.capacity");
            out.text(digits.amount(strength.capacity(), Quantity.FORCE, 0));
        } else {
            Term.Variable resistance = strength.resistance();
            int extra = digits.toCompare(demand.value(), resistance.value(), demand.quantity());
            figure(
                    sheet.isCheckedIn(Sign.COMPRESSION)
                            ? "report.demand." + strength.sign().key()
                            : "report.demand");
            out.text(digits.amount(demand.value(), demand.quantity(), extra));
            out.close().close();
            figure("report.resistance");
            out.text(digits.amount(resistance.value(), resistance.quantity(), extra));
            out.close().close();
            figure("report.column.utilisation");
            out.append(UtilisationBar.of(strength.utilisation(), printing));
        }
        out.close().close();
        if (buckling != null && strength.id() == CheckId.COMPRESSION) {
            figure("report.mode");
            sentences.write(buckling.mode().label());
            out.close().close();
        }
        out.close();
    }

    /** Opens a term and its definition, two elements that the caller closes. */
    private void figure(String key) {
        out.open("div");
        sentences.element("dt", "", key);
        out.open("dd");
    }

    private void row(Check check, boolean governs) {
        out.open("tr", governs ? "governs" : "").attr("data-check", check.id().key());
        out.open("th").attr("scope", "row");
        name(check.id());
        Sign sign = sheet.reverses() ? signOf(check) : null;
        if (sign != null) {
            out.text(" ");
            sentences.element("small", "sign", "report.sign." + sign.key());
        }
        if (governs) {
            out.text(" ");
            sentences.element("small", "", "report.governs");
        }
        out.close().element("td", "clause", check.clause());
        check.match(this::strengthCells, this::limitCells, this::reasonCell);
        out.open("td").append(Badge.of(check.status(), printing.language())).close();
        out.close();
    }

    /** Returns the sign that a check answers to, or null when it holds whatever the force. */
    private static @Nullable Sign signOf(Check check) {
        if (check instanceof Check.Strength strength) {
            return strength.sign();
        }
        boolean pulled = check.id().appliesIn(Sign.TENSION);
        if (pulled == check.id().appliesIn(Sign.COMPRESSION)) {
            return null;
        }
        return pulled ? Sign.TENSION : Sign.COMPRESSION;
    }

    private Markup limitCells(Check.Limit check) {
        Term.Variable value = check.decisive().variable();
        double limit = check.decisive().limit().value();
        int extra = digits.toCompare(value.value(), limit, value.quantity());
        valueCell(value, extra);
        String amount = digits.amount(limit, value.quantity(), extra);
        sentences.element("td", "figure", check.decisive().upper() ? "report.at-most" : "report.at-least", amount);
        return out.element("td", "");
    }

    private Markup reasonCell(Check.Statement statement) {
        out.open("td", "reason").attr("colspan", "3");
        sentences.write(statement.reason());
        return out.close();
    }

    private Markup strengthCells(Check.Strength strength) {
        Term.Variable demand = strength.demand();
        Term.Variable resistance = strength.resistance();
        if (demand == null) {
            out.element("td", "");
            valueCell(resistance, 0);
            return out.element("td", "");
        }
        int extra = digits.toCompare(demand.value(), resistance.value(), demand.quantity());
        valueCell(demand, extra);
        valueCell(resistance, extra);
        return out.open("td", "figure")
                .append(UtilisationBar.of(strength.utilisation(), printing))
                .close();
    }

    private void valueCell(Term.Variable variable, int extra) {
        out.open("td", "figure")
                .append(Sentences.symbol(variable.symbol()))
                .text(" = " + digits.amount(variable.value(), variable.quantity(), extra))
                .close();
    }

    private void name(CheckId check) {
        if (linked) {
            out.open("a").attr("href", layout.linkTo(check));
        }
        sentences.write(check.label());
        if (linked) {
            out.close();
        }
    }
}
