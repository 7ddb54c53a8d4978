package tirante.app.spreadsheet.table;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The escapes, such as {@code _x000D_}, with which a workbook holds characters that XML cannot. */
public final class XlsxText {
    private static final Pattern ESCAPE = Pattern.compile("_x(\\p{XDigit}{4})_");

    /** An underscore is escaped too where the text would otherwise read as an escape. */
    private static final Pattern NEEDS_ESCAPE =
            Pattern.compile("_(?=x\\p{XDigit}{4}[_\\x{FFFE}\\x{FFFF}])|[\\x{FFFE}\\x{FFFF}]");

    private XlsxText() {}

    public static String escaped(String text) {
        return NEEDS_ESCAPE
                .matcher(text)
                .replaceAll(found -> "_x%04X_".formatted((int) found.group().charAt(0)));
    }

    static String unescaped(String text) {
        return text.contains("_x")
                ? ESCAPE.matcher(text)
                        .replaceAll(found ->
                                Matcher.quoteReplacement(String.valueOf((char) Integer.parseInt(found.group(1), 16))))
                : text;
    }
}
