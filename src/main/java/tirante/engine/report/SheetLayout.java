package tirante.engine.report;

import java.util.Map;
import java.util.Set;
import tirante.engine.report.html.Markup;
import tirante.engine.sheet.CheckId;

/**
 * How a sheet sits in its page. The maps' keys are the ids of {@code Sheet.lines()}.
 *
 * @param rules is the address of the page about the rules, or empty in a file that must need no other
 */
record SheetLayout(String idPrefix, int headingLevel, Map<String, Markup> attached, Set<String> changed, String rules) {
    private static final int DEEPEST_HEADING = 6;

    static final SheetLayout DEFAULT = new SheetLayout("sheet", 2, Map.of(), Set.of(), "");

    String id(String line) {
        return idPrefix + "-" + line;
    }

    String linkTo(CheckId check) {
        return "#" + id("check-" + check.key());
    }

    /** Returns the element of a heading {@code depth} levels under those of the parts. */
    String heading(int depth) {
        return "h" + Math.min(DEEPEST_HEADING, headingLevel + depth);
    }
}
