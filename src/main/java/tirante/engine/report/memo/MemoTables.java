package tirante.engine.report.memo;

import java.util.Set;
import tirante.engine.report.html.Markup;
import tirante.engine.text.Language;
import tirante.engine.text.Messages;

/** The frame of a memo's tables, which scroll sideways on a phone. */
final class MemoTables {
    private static final Set<String> NUMERIC = Set.of("pieces", "length", "mass", "force", "utilisation");

    private MemoTables() {}

    /** Writes the head and opens the body. */
    static void begin(Markup out, Language language, String name, String... columns) {
        out.open("div", "scroll")
                .attr("tabindex", "0")
                .attr("role", "group")
                .attr("aria-label", Messages.pattern("report.memo." + name, language));
        out.open("table", "table memo-table " + name).open("thead").open("tr");
        for (String column : columns) {
            out.open("th", NUMERIC.contains(column) ? "number" : "")
                    .attr("scope", "col")
                    .text(Messages.pattern("report.column." + column, language))
                    .close();
        }
        out.close().close().open("tbody");
    }

    static void end(Markup out) {
        out.close().close().close();
    }
}
