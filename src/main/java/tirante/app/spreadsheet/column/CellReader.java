package tirante.app.spreadsheet.column;

import java.util.EnumMap;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.ToDoubleFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import tirante.app.spreadsheet.table.Cell;
import tirante.engine.text.Message;
import tirante.engine.text.TypedUnit;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.BooleanNode;
import tools.jackson.databind.node.DoubleNode;
import tools.jackson.databind.node.JsonNodeFactory;
import tools.jackson.databind.node.StringNode;

/** Turns the cells of one table into values of the member document. What it cannot read is a {@link BadCellException}. */
public final class CellReader {
    private static final Pattern OWN_STEEL = Pattern.compile("([\\d.,]+) ?/ ?([\\d.,]+) ?(\\p{L}\\S*)?");
    private static final Pattern SPREADSHEET_ERROR =
            Pattern.compile("#(?:REF!|N/[AD]|NAME\\?|NOME\\?|VALUE!|VALOR!|DIV/0!|N[UÚ]M!)");

    private final NumberReader numbers;
    private final SectionCell sections = new SectionCell();
    private final Map<Column, Map<String, JsonNode>> words = new EnumMap<>(Column.class);

    public CellReader(NumberReader numbers) {
        this.numbers = numbers;
    }

    /** People put a dash in a cell that does not apply. */
    public static boolean saysNothing(Cell cell, Column meaning) {
        return cell.isBlank()
                || (meaning.format() != Column.Format.TEXT && cell.text().length() == 1 && "-–—".contains(cell.text()));
    }

    /** Returns what a cell says by the columns that it speaks for. Only that of a bolt can speak for several. */
    public static Map<Column, Cell> parts(Cell cell, Column meaning) {
        return meaning == Column.BOLT ? BoltCell.parts(cell) : Map.of(meaning, cell);
    }

    /** Returns the text of a cell that names something. */
    public static String text(Cell cell) {
        requireComputed(cell);
        if (cell.kind() == Cell.Kind.DATE) {
            throw BadCellException.of("date", cell.excerpt());
        }
        return cell.text();
    }

    public double number(Cell cell, FileColumn column, Column meaning) {
        requireComputed(cell);
        return numbers.read(cell, column, meaning.unit());
    }

    /** Returns the value of a cell that is not blank. {@code notes} is told of anything that had to be repaired. */
    public JsonNode read(Cell cell, FileColumn column, Column meaning, Consumer<Message> notes) {
        requireComputed(cell);
        ToDoubleFunction<String> length = text -> numbers.read(Cell.of(text), column, TypedUnit.MM);
        return switch (meaning.format()) {
            case TEXT -> StringNode.valueOf(text(cell));
            case NUMBER -> DoubleNode.valueOf(number(cell, column, meaning));
            case BOLT -> BoltCell.read(cell, TypedUnit.of(column.written()).orElse(TypedUnit.NONE), notes);
            case SECTION -> sections.read(text(cell), numbers);
            case HOLES -> ListCell.holes(text(cell), length);
            case OPENINGS -> ListCell.openings(text(cell), length);
            case ACTIONS -> ListCell.actions(text(cell), numbers);
            case FLAG, CHOICE, STEEL ->
                words.computeIfAbsent(meaning, any -> new HashMap<>())
                        .computeIfAbsent(text(cell), text -> word(text, meaning));
        };
    }

    private JsonNode word(String text, Column meaning) {
        if (meaning.format() == Column.Format.STEEL) {
            return steel(text);
        }
        if (meaning.format() == Column.Format.CHOICE) {
            return StringNode.valueOf(CellWords.choice(text, meaning.choices()));
        }
        boolean yes = CellWords.means(text, "yes") && !text.startsWith("-");
        if (!yes && !CellWords.means(text, "no")) {
            throw BadCellException.of("flag", Cell.of(text).excerpt());
        }
        return BooleanNode.valueOf(yes);
    }

    private JsonNode steel(String text) {
        Matcher own = OWN_STEEL.matcher(text);
        if (!own.matches()) {
            return MemberValues.steelNamed(text);
        }
        String unit = own.group(3);
        if (unit == null) {
            throw BadCellException.of("load-unit", text, TypedUnit.MPA.symbol());
        }
        return JsonNodeFactory.instance
                .objectNode()
                .put("fy", numbers.read(own.group(1) + " " + unit, TypedUnit.MPA))
                .put("fu", numbers.read(own.group(2) + " " + unit, TypedUnit.MPA));
    }

    private static void requireComputed(Cell cell) {
        if (cell.kind() == Cell.Kind.BROKEN
                || (cell.text().startsWith("#")
                        && SPREADSHEET_ERROR.matcher(cell.text()).matches())) {
            throw BadCellException.of("broken", cell.excerpt());
        }
    }
}
