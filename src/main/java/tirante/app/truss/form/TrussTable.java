package tirante.app.truss.form;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import tirante.engine.text.Keyed;
import tirante.engine.text.Language;
import tirante.engine.text.Message;
import tirante.engine.text.Typography;
import tirante.engine.truss.TrussLimits;

/** A table of the form. It is plain text, one row to a line, so a block of spreadsheet cells can be pasted in. */
public enum TrussTable implements Keyed {
    GROUPS("group", "section", "steel", "joint", "chord", "gap", "spacers", "tension-only", "pretensioned"),
    NODES("node", "x", "y", "braced"),
    SUPPORTS("node", "support"),
    BARS("bar", "from", "to", "group"),
    CASES("case", "category", "gamma", "exclusive"),
    LOADS("case", "node", "fx", "fy");

    @SuppressWarnings("ImmutableEnumChecker") // List.of makes it unmodifiable.
    private final List<String> columns;

    TrussTable(String... columns) {
        this.columns = List.of(columns);
    }

    /** One line of a table, counted from 1, with its blank lines. */
    record Row(TrussTable table, int line, List<String> cells) {
        String cell(int column) {
            return column < cells.size() ? cells.get(column) : "";
        }
    }

    public List<Message> headings() {
        return columns.stream()
                .map(column -> Message.of("truss.column." + column))
                .toList();
    }

    /** Returns how many rows the limits of a truss allow. */
    int mostRows() {
        return switch (this) {
            case GROUPS, BARS -> TrussLimits.BARS;
            case NODES, SUPPORTS -> TrussLimits.NODES;
            case CASES -> TrussLimits.CASES;
            case LOADS -> TrussLimits.CASES * TrussLimits.NODES;
        };
    }

    /** Splits a line at its tabs, or else its semicolons, or else its spaces. A first row of headings is skipped. */
    List<Row> rows(String text) {
        List<Row> rows = new ArrayList<>();
        Iterator<String> lines = text.lines().iterator();
        for (int number = 1; lines.hasNext() && rows.size() <= mostRows(); number++) {
            String line = lines.next();
            String[] parts = line.contains("\t")
                    ? line.split("\t", -1)
                    : line.contains(";") ? line.split(";", -1) : line.strip().split(" +", -1);
            Row row = new Row(this, number, Stream.of(parts).map(String::strip).toList());
            if (!String.join("", row.cells()).isEmpty() && !(rows.isEmpty() && isHeading(row))) {
                rows.add(row);
            }
        }
        return rows;
    }

    private boolean isHeading(Row row) {
        return Stream.of(Language.values())
                .anyMatch(language -> IntStream.range(0, 2)
                        .allMatch(column -> firstWord(row.cell(column))
                                .equalsIgnoreCase(
                                        firstWord(headings().get(column).in(language)))));
    }

    private static String firstWord(String text) {
        return Typography.unaccented(text).split(" ", 2)[0];
    }
}
