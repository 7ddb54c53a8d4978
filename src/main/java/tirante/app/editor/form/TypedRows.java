package tirante.app.editor.form;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import tirante.engine.text.InvalidInputException;

/** The rows of the form's lists, in typed text. A row exists when any of its fields was sent, blank or not. */
final class TypedRows {
    private TypedRows() {}

    static int count(Map<String, String> typed, FieldBlock.Rows rows) {
        return Math.max(rows.least(), indexes(typed, rows).size());
    }

    /** Numbers each list's rows from 0 with no gap, and refuses more rows than a list takes. */
    static Map<String, String> renumbered(Map<String, String> typed) {
        Map<String, String> renumbered = new HashMap<>(typed);
        FormFields.lists().forEach(rows -> {
            List<Integer> indexes = indexes(typed, rows);
            if (indexes.size() > rows.most()) {
                throw InvalidInputException.of(rows.list(), "error.array-length", rows.most());
            }
            renumbered.keySet().removeIf(name -> name.startsWith(rows.list() + "."));
            for (int row = 0; row < indexes.size(); row++) {
                for (FormField field : rows.fields().toList()) {
                    String text = typed.get(field.inRow(indexes.get(row)).name());
                    if (text != null) {
                        renumbered.put(field.inRow(row).name(), text);
                    }
                }
            }
        });
        return renumbered;
    }

    static Map<String, String> added(Map<String, String> typed, FieldBlock.Rows rows) {
        Map<String, String> more = new HashMap<>(typed);
        for (int row = 0; row < Math.min(count(typed, rows) + 1, rows.most()); row++) {
            more.putIfAbsent(marker(rows, row), "");
        }
        return more;
    }

    static Map<String, String> removed(Map<String, String> typed, FieldBlock.Rows rows, String index) {
        Map<String, String> fewer = new HashMap<>(typed);
        fewer.keySet().removeIf(name -> name.startsWith(rows.list() + "." + index + "."));
        return renumbered(fewer);
    }

    /** Gives {@code given} a blank field for each row that it would otherwise lose. */
    static void markBlankRows(Map<String, String> typed, Map<String, String> given) {
        FormFields.lists().forEach(rows -> {
            int count = count(typed, rows);
            Set<Integer> kept = Set.copyOf(indexes(given, rows));
            IntStream.range(0, count > rows.least() ? count : 0)
                    .filter(row -> !kept.contains(row))
                    .forEach(row -> given.put(marker(rows, row), ""));
        });
    }

    private static String marker(FieldBlock.Rows rows, int row) {
        return rows.fields().findFirst().orElseThrow().inRow(row).name();
    }

    private static List<Integer> indexes(Map<String, String> typed, FieldBlock.Rows rows) {
        String prefix = rows.list() + ".";
        return typed.keySet().stream()
                .filter(name -> name.startsWith(prefix))
                .map(name -> Integer.valueOf(name.substring(prefix.length(), name.lastIndexOf('.'))))
                .distinct()
                .sorted()
                .toList();
    }
}
