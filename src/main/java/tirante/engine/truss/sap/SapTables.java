package tirante.engine.truss.sap;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import tirante.engine.text.DecodedText;
import tirante.engine.text.InvalidInputException;
import tirante.engine.text.Typography;

/** The tables of a text model. It remembers which were asked for, so that the others can be listed as left out. */
final class SapTables {
    private static final Pattern TITLE = Pattern.compile("(?i)TABLE:\\s*+\"?([^\"]{1,200})\"?");
    private static final Pattern BLANKS = Pattern.compile("\\s+");
    private static final int MOST_ROWS = 200_000;
    private static final int MOST_TABLES = 1_000;

    private final Map<String, List<Line>> tables = new LinkedHashMap<>();
    private final Set<String> asked = new HashSet<>();
    private @Nullable List<Line> current;
    private int rows;
    private boolean ended;

    /** A record is kept as text until it is asked for, since most of a real model is never read. */
    private record Line(int number, String text) {}

    SapTables(byte[] file) {
        String text = DecodedText.of(file).text().replace('\u00A0', ' ');
        StringBuilder pending = new StringBuilder();
        int number = 0;
        int first = 1;
        for (Iterator<String> lines = text.lines().iterator(); lines.hasNext(); ) {
            String line = lines.next().strip();
            number++;
            if (line.isEmpty()) {
                continue;
            }
            first = pending.isEmpty() ? number : first;
            if (line.equals("_") || line.endsWith(" _") || line.endsWith("\t_")) {
                pending.append(line, 0, line.length() - 1).append(' ');
            } else {
                add(first, pending.append(line).toString().strip());
                pending.setLength(0);
            }
        }
        if (!pending.isEmpty()) {
            throw InvalidInputException.of("", "truss.sap.error.cut", first);
        }
        if (tables.isEmpty()) {
            throw InvalidInputException.of("", "truss.sap.error.not-a-model");
        }
    }

    /** Whether the file has its closing line, and so was not cut short. */
    boolean isWhole() {
        return ended;
    }

    int size(String table) {
        return tables.getOrDefault(table, List.of()).size();
    }

    /** Returns the records of a table, each parsed as it is reached. There are none if the file lacks the table. */
    Iterable<SapRow> rows(String table) {
        asked.add(table);
        List<Line> lines = tables.getOrDefault(table, List.of());
        return () -> lines.stream()
                .map(line -> new SapRow(line.number(), line.text()))
                .iterator();
    }

    /** Returns the first record for each value of a key, among the values wanted. */
    Map<String, SapRow> byKey(String table, String key, Set<String> wanted) {
        Map<String, SapRow> byKey = new HashMap<>();
        for (SapRow row : rows(table)) {
            if (row.has(key) && wanted.contains(row.text(key))) {
                byKey.putIfAbsent(row.text(key), row);
            }
        }
        return byKey;
    }

    /** Returns the names of the tables that have records and were never asked for. */
    List<String> unread() {
        return tables.keySet().stream()
                .filter(table -> !asked.contains(table) && size(table) > 0)
                .toList();
    }

    private void add(int number, String text) {
        Matcher title = TITLE.matcher(text);
        if (title.lookingAt()) {
            String name = BLANKS.matcher(Typography.plain(title.group(1)))
                    .replaceAll(" ")
                    .toUpperCase(Locale.ROOT);
            current = tables.computeIfAbsent(name, key -> new ArrayList<>());
            ended = false;
        } else if (BLANKS.matcher(text).replaceAll(" ").equalsIgnoreCase("END TABLE DATA")) {
            current = null;
            ended = true;
        } else if (current != null && !text.startsWith("$") && !text.startsWith(";")) {
            current.add(new Line(number, text));
            rows++;
        }
        if (rows > MOST_ROWS || tables.size() > MOST_TABLES) {
            throw InvalidInputException.of("", "truss.sap.error.too-long", MOST_ROWS, MOST_TABLES);
        }
    }
}
