package tirante.app.spreadsheet.table;

/**
 * Prevents CSV injection. A text that a spreadsheet would run as a formula is exported behind an apostrophe, which an
 * import removes.
 */
public final class FormulaGuard {
    private FormulaGuard() {}

    public static String guarded(String text) {
        return needsGuard(text) ? "'" + text : text;
    }

    static String unguarded(String text) {
        return text.startsWith("'") && needsGuard(text) ? text.substring(1) : text;
    }

    /** A text that looks guarded already is guarded again, or it would lose its own apostrophe. */
    private static boolean needsGuard(String text) {
        int first = 0;
        while (first < text.length() && text.charAt(first) == '\'') {
            first++;
        }
        return first < text.length() && "=+-@＝＋－＠".indexOf(text.charAt(first)) >= 0;
    }
}
