package tirante.app.spreadsheet.table;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Finds the lone quotes that mean "as above". A CSV parser would take two of them for one cell, and join their rows. */
public final class DittoMarks {
    private static final String SIGN = "〃";
    private static final Set<String> SPELLINGS = Set.of(SIGN, "\"", "''", "”", "“", "″", "idem", "ditto");
    private static final int LONGEST = 5;

    private DittoMarks() {}

    public static boolean isDitto(Cell cell) {
        return cell.text().length() <= LONGEST && SPELLINGS.contains(cell.text().toLowerCase(Locale.ROOT));
    }

    /** Returns the text with each lone quote replaced by a sign that has no meaning in CSV. */
    static String escaped(String text, char separator) {
        String between = Pattern.quote(String.valueOf(separator));
        Matcher cell = Pattern.compile(" *+(?:(\")(?= *(?:" + between
                        + "|[\\r\\n]|\\z))|\"(?:[^\"]++|\"\")*+\")?[^\\r\\n" + between + "]*+")
                .matcher(text);
        Matcher quoted = Pattern.compile(" *+(?:\"(?:[^\"]++|\"\")*+\")?[^\\r\\n" + between + "]*+")
                .matcher(text);
        StringBuilder escaped = new StringBuilder(text);
        int widest = 0;
        for (int start = 0; start < text.length(); ) {
            Line line = Line.at(text, start, cell, separator);
            // A quoted cell may start with a separator. Read as a ditto mark, it makes its row too wide.
            if (!line.dittos.isEmpty() && line.cells > widest) {
                line = Line.at(text, start, quoted, separator);
            }
            line.dittos.forEach(at -> escaped.setCharAt(at, SIGN.charAt(0)));
            widest = Math.max(widest, line.cells);
            start = line.end + 1;
        }
        return escaped.toString();
    }

    private record Line(int cells, List<Integer> dittos, int end) {
        static Line at(String text, int start, Matcher cell, char separator) {
            List<Integer> dittos = new ArrayList<>();
            int cells = 0;
            int end = start - 1;
            do {
                cell.region(end + 1, text.length()).lookingAt();
                if (cell.groupCount() > 0 && cell.start(1) >= 0) {
                    dittos.add(cell.start(1));
                }
                cells++;
                end = cell.end();
            } while (end < text.length() && text.charAt(end) == separator);
            return new Line(cells, dittos, end);
        }
    }
}
