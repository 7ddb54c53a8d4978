package tirante.app.spreadsheet.table;

import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Turns the tables that SAP2000 prints, whose columns are aligned on the right with spaces, into tabbed text. */
final class PrintedTables {
    private static final Pattern TITLE = Pattern.compile("(?im)^ *Table: .*\\R\\s*\\w+ {2,}\\w");
    private static final Pattern PAGE_HEAD = Pattern.compile("\\s*(?:SAP2000|ETABS) v?\\d.*");
    private static final Pattern WORD = Pattern.compile("\\S+");

    private PrintedTables() {}

    /** Returns any other text as it is. The lines keep their numbers. */
    static String tabbed(String text) {
        if (text.indexOf('\t') >= 0 || !TITLE.matcher(text).find()) {
            return text;
        }
        StringBuilder tabbed = new StringBuilder();
        List<Integer> ends = List.of();
        for (String line : (Iterable<String>) text.lines()::iterator) {
            if (line.strip().regionMatches(true, 0, "Table:", 0, "Table:".length())) {
                ends = List.of();
                tabbed.append(line);
            } else if (!line.isBlank() && !PAGE_HEAD.matcher(line).matches()) {
                if (ends.isEmpty()) {
                    ends = WORD.matcher(line).results().map(MatchResult::end).toList();
                }
                appendCells(line, ends, tabbed);
            }
            tabbed.append('\n');
        }
        return tabbed.toString();
    }

    private static void appendCells(String line, List<Integer> ends, StringBuilder tabbed) {
        int column = 0;
        for (Matcher word = WORD.matcher(line); word.find(); ) {
            for (; column < ends.size() - 1 && word.end() > ends.get(column); column++) {
                tabbed.append('\t');
            }
            tabbed.append(' ').append(word.group());
        }
    }
}
