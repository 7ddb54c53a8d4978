package tirante.app.spreadsheet.plan;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import tirante.app.spreadsheet.column.BadCellException;
import tirante.app.spreadsheet.column.CellReader;
import tirante.app.spreadsheet.column.CellWords;
import tirante.app.spreadsheet.column.Column;
import tirante.app.spreadsheet.column.FileColumn;
import tirante.app.spreadsheet.column.NumberReader;
import tirante.app.spreadsheet.table.Cell;
import tirante.app.spreadsheet.table.Row;
import tirante.engine.member.Limits;

/** Reads the cells that hold forces, whose sign may be a word in the cell or in a column beside it. */
record ForceCells(DataRows rows, Tension tension) {
    private static final Pattern WITH_WORD = Pattern.compile("(.*\\d) ?\\(?([TC]|\\p{L}{4,})\\.?\\)?");

    /** Returns the force in kN with tension positive, or nothing after noting why the cell cannot be read. */
    Optional<Double> read(int row, List<Cell> cells, FileColumn column) {
        Column meaning = Objects.requireNonNull(column.meaning());
        try {
            return Optional.of(force(cells, column, meaning));
        } catch (BadCellException bad) {
            rows.findings().add(row, meaning, column, bad);
            return Optional.empty();
        }
    }

    private double force(List<Cell> cells, FileColumn column, Column meaning) {
        Cell cell = Row.at(cells, column.index());
        if (CellReader.saysNothing(cell, meaning)) {
            throw BadCellException.of("required");
        }
        Matcher worded = WITH_WORD.matcher(cell.text());
        boolean inCell = worded.matches() && column.unit() != null && isSense(worded.group(2));
        double written = rows.reader().number(inCell ? Cell.of(worded.group(1)) : cell, column, meaning);
        if (Math.abs(written) > Limits.LOAD) {
            throw BadCellException.of("huge-force", cell.excerpt(), Limits.LOAD);
        }
        if (meaning == Column.COMPRESSION) {
            return 0 - Math.abs(written);
        }
        int senseAt = rows.layout().indexOf(Column.SENSE);
        if (written == 0 || (!inCell && (senseAt < 0 || meaning == Column.LEAST_FORCE))) {
            return tension.signed(written);
        }
        String word = inCell ? worded.group(2) : Row.at(cells, senseAt).excerpt();
        if (!inCell && meaning != Column.FORCE) {
            // One word cannot be the sign of several cases, so it only reveals a row that has no signs at all.
            if (CellWords.means(word, "pushed")
                    && rows.layout().all(meaning).stream()
                            .allMatch(each -> tension.signed(NumberReader.roughly(Row.at(cells, each.index()))) >= 0)) {
                throw BadCellException.of("sense-conflict", cell.excerpt(), word);
            }
            return tension.signed(written);
        }
        if (!isSense(word)) {
            if (written < 0) {
                return tension.signed(written);
            }
            throw BadCellException.of("sense", word);
        }
        boolean pulled = CellWords.means(word, "pulled");
        if (pulled && written < 0 && tension == Tension.POSITIVE) {
            throw BadCellException.of("sense-conflict", cell.excerpt(), word);
        }
        return pulled ? Math.abs(written) : -Math.abs(written);
    }

    private static boolean isSense(String word) {
        return CellWords.means(word, "pulled") || CellWords.means(word, "pushed");
    }
}
