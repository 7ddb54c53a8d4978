package tirante.engine.report;

import java.util.List;
import tirante.engine.formula.Printing;
import tirante.engine.formula.Quantity;
import tirante.engine.formula.Term;
import tirante.engine.report.html.Markup;
import tirante.engine.report.math.Digits;
import tirante.engine.sheet.Check;
import tirante.engine.sheet.Sheet;
import tirante.engine.sheet.Status;
import tirante.engine.sheet.Verdict;
import tirante.engine.text.Message;

/** Writes what a sheet found: the verdict at its top, the table of checks, and the conclusion. */
final class VerdictWriter {
    /** The governing strength check can pass while another does not, so all of these are named. */
    private static final List<Status> TO_NAME = List.of(Status.FAIL, Status.NOT_CHECKED, Status.WARNING);

    private final Markup out;
    private final Sheet sheet;
    private final Printing printing;
    private final SheetLayout layout;
    private final boolean linked;
    private final Sentences sentences;
    private final Digits digits;

    /** When {@code linked}, the name of a check leads to its line. */
    VerdictWriter(Markup out, Sheet sheet, Printing printing, SheetLayout layout, boolean linked) {
        this.out = out;
        this.sheet = sheet;
        this.printing = printing;
        this.layout = layout;
        this.linked = linked;
        this.sentences = new Sentences(out, printing);
        this.digits = new Digits(printing);
    }

    void verdict() {
        Verdict verdict = sheet.verdict();
        out.open("div", "verdict " + verdict.key()).attr("data-verdict", verdict.key());
        out.open("p", "verdict-word").append(Badge.of(verdict, printing.language()));
        if (verdict == Verdict.FAIL) {
            out.open("span", "failed");
            names(sheet.checks(Status.FAIL));
            out.close();
        }
        out.close();
        keyFigures();
        nameAll(Status.NOT_CHECKED);
        nameAll(Status.WARNING);
        if (sheet.utilisation() == null) {
            sentences.element("p", "named", "report.no-demand");
        }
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
        sentences.element("strong", "", "report.conclusion." + verdict.key());
        for (Status status : TO_NAME) {
            List<Message> names = sheet.labels(status);
            if (!names.isEmpty()) {
                out.text(" ");
                sentences.write("report.conclusion.named." + status.key(), names);
            }
        }
        out.text(" ");
        if (utilisation != null) {
            sentences.write("report.conclusion.governing", governing, printing.utilisation(utilisation));
        } else if (verdict != Verdict.FAIL) {
            sentences.write(
                    "report.conclusion.capacity", new Term.Constant(strength.capacity(), Quantity.FORCE), governing);
        }
        out.text(" ");
        sentences.write("report.conclusion.rules", rules);
        out.close();
    }

    private void nameAll(Status status) {
        List<Check> checks = sheet.checks(status);
        if (!checks.isEmpty()) {
            out.open("p", "named").append(Badge.of(status, printing.language()));
            names(checks);
            out.close();
        }
    }

    private void names(List<Check> checks) {
        for (int i = 0; i < checks.size(); i++) {
            out.text(i == 0 ? " " : "; ");
            name(checks.get(i));
        }
    }

    private void keyFigures() {
        Check.Strength strength = sheet.governing();
        Term.Variable demand = strength.demand();
        out.open("dl", "key-figures");
        figure("report.governing");
        name(sheet.governing());
        out.close().close();
        if (demand == null) {
            figure("report.capacity");
            out.text(digits.amount(strength.capacity(), Quantity.FORCE, 0));
        } else {
            Term.Variable resistance = strength.resistance();
            int extra = digits.toCompare(demand.value(), resistance.value(), demand.quantity());
            figure("report.demand");
            out.text(digits.amount(demand.value(), demand.quantity(), extra));
            out.close().close();
            figure("report.resistance");
            out.text(digits.amount(resistance.value(), resistance.quantity(), extra));
            out.close().close();
            figure("report.column.utilisation");
            out.append(UtilisationBar.of(strength.utilisation(), printing));
        }
        out.close().close().close();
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
        name(check);
        if (governs) {
            out.text(" ");
            sentences.element("small", "", "report.governs");
        }
        out.close().element("td", "clause", check.clause());
        check.match(this::strengthCells, this::limitCells, this::reasonCell);
        out.open("td").append(Badge.of(check.status(), printing.language())).close();
        out.close();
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

    private void name(Check check) {
        if (linked) {
            out.open("a").attr("href", layout.linkTo(check));
        }
        sentences.write(check.id().label());
        if (linked) {
            out.close();
        }
    }
}
