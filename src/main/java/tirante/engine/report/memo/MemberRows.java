package tirante.engine.report.memo;

import org.jspecify.annotations.Nullable;
import tirante.engine.formula.Printing;
import tirante.engine.formula.Quantity;
import tirante.engine.formula.Term;
import tirante.engine.formula.Units;
import tirante.engine.member.Span;
import tirante.engine.nbr8800.Calculation;
import tirante.engine.report.Badge;
import tirante.engine.report.Finding;
import tirante.engine.report.Sentences;
import tirante.engine.report.UtilisationBar;
import tirante.engine.report.html.Markup;
import tirante.engine.report.math.Digits;
import tirante.engine.sheet.CheckId;
import tirante.engine.sheet.Sheet;
import tirante.engine.sheet.Sign;
import tirante.engine.sheet.Status;
import tirante.engine.sheet.ValueKey;
import tirante.engine.sheet.Verdict;
import tirante.engine.text.Decimals;
import tirante.engine.text.Language;
import tirante.engine.text.Message;

/**
 * Writes the rows of a table of members. Verdicts are read back from issued memos, so a row must begin with its mark
 * as a link to a sheet and end with its verdict, and only that of a refused member may have a {@code colspan}.
 */
record MemberRows(Printing printing) {
    static final int COLUMNS = 8;

    /** Returns the id of the sheet of the member at this place, counted from 1. */
    static String anchor(int place) {
        return "m" + place;
    }

    /** Returns the table around these rows. */
    Markup table(Markup rows) {
        Markup out = new Markup();
        if (rows.isEmpty()) {
            return out.element("p", text("report.memo.no-members"));
        }
        out.element("p", "table-note lead", text("report.memo.summary.note"));
        MemoTables.begin(
                out,
                printing.language(),
                "summary",
                "mark",
                "section",
                "pieces",
                "span",
                "force",
                "worst",
                "utilisation",
                "status");
        MemoTables.end(out.append(rows));
        return out;
    }

    void row(Markup out, String mark, int placeOfSheet, Markup cells) {
        out.open("tr").open("th").attr("scope", "row");
        out.open("a").attr("href", "#" + anchor(placeOfSheet)).text(mark).close();
        out.close().append(cells).close();
    }

    /** Returns every cell after the mark. */
    Markup cells(MemoEntry entry) {
        Language language = printing.language();
        Calculation calculation = entry.calculation();
        Markup out = new Markup();
        if (calculation == null) {
            out.open("td")
                    .attr("colspan", Integer.toString(COLUMNS - 2))
                    .text(text("report.memo.refused"))
                    .close();
            return out.open("td").append(Badge.of(Verdict.INCOMPLETE, language)).close();
        }
        Sheet sheet = calculation.sheet();
        out.open("td").text(calculation.profile().name(language) + " ");
        out.element("small", BillOfSteel.steelName(calculation.steel(), language))
                .close();
        out.element("td", "number", Integer.toString(entry.quantity()));
        lengths(out, calculation);
        forces(out, sheet);
        worstCheck(out, sheet);
        out.open("td", "number").text(Finding.leavesOutBuckling(sheet) ? "≥ " : "");
        out.append(UtilisationBar.of(sheet.utilisation(), printing)).close();
        return out.open("td").append(Badge.of(sheet, language)).close();
    }

    /** Returns a finding in words, led by its status. */
    Markup remark(Finding finding) {
        String status = finding.status().key();
        return new Markup()
                .element("span", "status " + status, text("report.finding." + (finding.missing() ? "missing" : status)))
                .text(" ")
                .append(Sentences.of(finding.message(), printing));
    }

    /** Opens a row of remarks, as wide as the table, and its cell. The caller closes both. */
    void openRemarks(Markup out) {
        out.open("tr", "remarks").element("td", "").open("td").attr("colspan", Integer.toString(COLUMNS - 1));
    }

    /** A member with no sheet of its own has its restraints stated only here. */
    private void lengths(Markup out, Calculation calculation) {
        Span span = calculation.member().span();
        out.open("td", "number").text(span.length() == null ? "–" : metres(span.length()));
        unbraced(out, "Lx", span.unbracedX());
        unbraced(out, "Ly", span.unbracedY());
        if (span.spacers() != null && calculation.profile().pair()) {
            out.text(" ").element("small", printing.text(Message.of("report.memo.spacers", span.spacers())));
        }
        out.close();
    }

    private void unbraced(Markup out, String symbol, @Nullable Double length) {
        if (length != null) {
            out.text(" ").element("small", symbol + " " + metres(length));
        }
    }

    private String metres(double millimetres) {
        return Decimals.between(millimetres / Units.METRE, 2, 3, printing.language());
    }

    /** A check that fails is worse than the resistance that governs, which the utilisation still refers to. */
    private void worstCheck(Markup out, Sheet sheet) {
        String governing = printing.text(sheet.governing().id().label());
        out.open("td");
        if (Finding.failsElsewhere(sheet)) {
            out.text(printing.text(sheet.labels(Status.FAIL).get(0)) + " ");
            out.element("small", printing.text(Message.of("report.memo.utilisation-of", governing)));
        } else {
            out.text(governing);
            boolean reverses = sheet.reverses();
            if (reverses && sheet.governing().id() != CheckId.COMPRESSION) {
                out.text(" ")
                        .element(
                                "small",
                                text("report.sign." + sheet.governing().sign().key()));
            }
        }
        out.close();
    }

    /** Writes the force that governs, or under reversal the greatest of each sign. */
    private void forces(Markup out, Sheet sheet) {
        Digits digits = new Digits(printing);
        Double greatest = sheet.designForce();
        Term.Variable least = sheet.value(ValueKey.LEAST_FORCE);
        Double demand = sheet.demand();
        out.open("td", "number");
        if (greatest != null && greatest > 0 && least != null && sheet.isCheckedIn(Sign.COMPRESSION)) {
            out.element("div", "+" + digits.number(greatest, Quantity.FORCE, 0));
            out.element("div", digits.number(least.value(), Quantity.FORCE, 0));
        } else {
            out.text(demand == null ? "–" : digits.number(demand, Quantity.FORCE, 0));
        }
        out.close();
    }

    private String text(String key) {
        return printing.text(Message.of(key));
    }
}
