package tirante.engine.report.memo;

import java.util.Set;
import tirante.engine.report.html.Markup;
import tirante.engine.text.Language;
import tirante.engine.text.Messages;

/** The frame of a memo's tables, which scroll sideways on a phone. */
public final class MemoTables {
    private static final Set<String> NUMERIC = Set.of(
            "pieces",
            "length",
            "mass",
            "force",
            "utilisation",
            "span",
            "gamma",
            "psi",
            "members",
            "area",
            "rx",
            "ry",
            "rmin",
            "unit-mass");

    private MemoTables() {}

    /** Writes the head and opens the body. */
    static void begin(Markup out, Language language, String name, String... columns) {
        openHead(out, language, name);
        for (String column : columns) {
            column(out, Messages.pattern("report.column." + column, language), NUMERIC.contains(column));
        }
        openBody(out);
    }

    /** Opens the row of headings, for a table whose columns are not known beforehand. */
    static void openHead(Markup out, Language language, String name) {
        openHead(out, Messages.pattern("report.memo." + name, language), name);
    }

    public static void openHead(Markup out, String label, String cssClass) {
        out.open("div", "scroll").attr("tabindex", "0").attr("role", "group").attr("aria-label", label);
        out.open("table", "table memo-table " + cssClass).open("thead").open("tr");
    }

    public static void column(Markup out, String heading, boolean numeric) {
        out.open("th", numeric ? "number" : "")
                .attr("scope", "col")
                .text(heading)
                .close();
    }

    public static void openBody(Markup out) {
        out.close().close().open("tbody");
    }

    /** Opens a row, which the caller closes, with the cell that names it. */
    public static Markup row(Markup out, String name) {
        return out.open("tr").open("th").attr("scope", "row").text(name).close();
    }

    public static Markup end(Markup out) {
        return out.close().close().close();
    }
}
