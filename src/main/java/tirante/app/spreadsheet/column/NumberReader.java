package tirante.app.spreadsheet.column;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import tirante.app.spreadsheet.table.Cell;
import tirante.app.spreadsheet.table.Row;
import tirante.engine.text.Keyed;
import tirante.engine.text.Message;
import tirante.engine.text.TypedNumber;
import tirante.engine.text.TypedUnit;

/** Reads the numbers of one table, whose decimal mark is settled once. */
public final class NumberReader {
    /** The decimal marks by their names in an answer. */
    public enum Mark implements Keyed {
        COMMA(','),
        POINT('.');

        private final char sign;

        Mark(char sign) {
            this.sign = sign;
        }

        public Message label() {
            return Message.of("spreadsheet.decimal." + key());
        }
    }

    /** Most cells match this, and are read at once: they have no unit, and never three digits after a mark. */
    private static final Pattern PLAIN = Pattern.compile("-?\\d{1,9}(?:[.,](?:\\d{1,2}|\\d{4,20}))?");

    private final Table table;
    private @Nullable Mark mark;
    private boolean sought;
    private @Nullable Message decided;

    public NumberReader(Table table, Answers answers) {
        this.table = table;
        this.mark = answers.choice(Answers.DECIMAL, Mark.values()).orElse(null);
        this.sought = mark != null;
    }

    /** Returns the note on the first number that could be read two ways, which says how it was read. */
    public Optional<Message> decided() {
        return Optional.ofNullable(decided);
    }

    /** Returns the cell's number in the wanted unit. */
    public double read(Cell cell, FileColumn column, TypedUnit wanted) {
        if (cell.kind() == Cell.Kind.DATE) {
            throw BadCellException.of("date", cell.excerpt());
        }
        TypedUnit unit = column.unit();
        if (unit == null) {
            if (!TypedNumber.read(cell.text(), TypedUnit.NONE).readings().isEmpty()
                    || cell.kind() == Cell.Kind.NUMBER) {
                Message question = column.written().isEmpty()
                        ? Message.of("spreadsheet.ask.unit", column.name())
                        : Message.of("spreadsheet.ask.strange-unit", column.name(), column.written());
                throw new BadCellException(question, Answers.UNIT + column.letter());
            }
            unit = wanted;
        }
        return unit.convert(
                cell.kind() == Cell.Kind.NUMBER ? Double.parseDouble(cell.text()) : read(cell.text(), unit), wanted);
    }

    /** Reads a cell with no questions: any mark is taken for a decimal one, and what is no number is 0. */
    public static double roughly(Cell cell) {
        String text = cell.text();
        return PLAIN.matcher(text).matches()
                ? Double.parseDouble(text.replace(',', '.'))
                : TypedNumber.read(text, TypedUnit.NONE).readings().stream()
                        .findFirst()
                        .orElse(0.0);
    }

    /** Reads a number that is in {@code unit} unless it names another. */
    double read(String text, TypedUnit unit) {
        if (PLAIN.matcher(text).matches()) {
            return Double.parseDouble(text.replace(',', '.')) + 0.0;
        }
        TypedNumber number = TypedNumber.read(text, unit);
        if (number.readings().size() > 1) {
            return settled(text, unit, number.readings());
        }
        Message problem = number.problem();
        if (problem == null) {
            return number.value();
        }
        String excerpt = Cell.of(text).excerpt();
        if (BoltCell.looksLikeDate(text)) {
            throw BadCellException.of("date", excerpt);
        }
        throw BadCellException.of("number", excerpt, problem);
    }

    private double settled(String text, TypedUnit unit, List<Double> readings) {
        if (!sought) {
            mark = proven();
            sought = true;
        }
        if (mark == null) {
            throw new BadCellException(
                    Message.of("spreadsheet.ask.decimal", text, readings.get(0), readings.get(1)), Answers.DECIMAL);
        }
        double value = TypedNumber.read(text, unit, mark.sign).value();
        if (decided == null) {
            decided = Message.of("spreadsheet.note.decimal", mark.label(), text, value);
        }
        return value;
    }

    /** Returns the mark that the table's other numbers show, unless they show both. */
    private @Nullable Mark proven() {
        List<FileColumn> numeric = table.layout().columns().stream()
                .filter(NumberReader::holdsNumbers)
                .toList();
        Set<Character> shown = new HashSet<>();
        for (Row row : table.rows()) {
            List<Cell> cells = row.cells();
            for (FileColumn column : numeric) {
                Cell cell = Row.at(cells, column.index());
                if (cell.kind() == Cell.Kind.TEXT && mayShowAnother(cell.text(), shown)) {
                    TypedNumber.decimalMarkOf(cell.text()).ifPresent(shown::add);
                }
            }
        }
        if (shown.size() != 1) {
            return null;
        }
        return shown.contains(',') ? Mark.COMMA : Mark.POINT;
    }

    private static boolean mayShowAnother(String text, Set<Character> shown) {
        return Stream.of(',', '.')
                .anyMatch(sign -> text.indexOf(sign) >= 0
                        && (!shown.contains(sign) || text.indexOf(sign) != text.lastIndexOf(sign)));
    }

    private static boolean holdsNumbers(FileColumn column) {
        Column meaning = column.meaning();
        return (meaning != null && meaning.format() == Column.Format.NUMBER)
                || TypedUnit.of(column.written()).isPresent();
    }
}
