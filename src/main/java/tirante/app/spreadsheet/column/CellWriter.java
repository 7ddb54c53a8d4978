package tirante.app.spreadsheet.column;

import tirante.engine.text.Language;
import tirante.engine.text.Message;
import tirante.engine.text.TypedNumber;
import tools.jackson.databind.JsonNode;

/** Writes values of the member document as the text that {@link CellReader} reads back. */
public final class CellWriter {
    private static final int LONGEST_PLAIN_NUMBER = 30;

    private CellWriter() {}

    public static String text(Column column, JsonNode value, Language language) {
        return switch (column.format()) {
            case TEXT -> value.asString("");
            case NUMBER -> number(value.asDouble(0), language);
            case FLAG -> CellWords.of(value.asBoolean(false) ? "yes" : "no", language);
            case CHOICE -> CellWords.of(value.asString(""), language);
            case BOLT -> BoltCell.write(value, language);
            case SECTION -> SectionCell.write(value, language);
            case HOLES, OPENINGS, ACTIONS -> ListCell.write(column.format(), value, language);
            case STEEL ->
                value.isObject()
                        ? number(value.path("fy").asDouble(0), language) + "/"
                                + number(value.path("fu").asDouble(0), language) + " MPa"
                        : value.asString("");
        };
    }

    /** Puts a value in a message. It must be a choice, or else be written alike in both languages. */
    public static Message message(Column column, JsonNode value) {
        return column.format() == Column.Format.CHOICE
                ? CellWords.of(value.asString(""))
                : Message.of("spreadsheet.text", text(column, value, Language.ENGLISH));
    }

    /** Writes every digit, and never in a form that could be read two ways. */
    public static String number(double value, Language language) {
        String plain = TypedNumber.write(value, language);
        return plain.length() > LONGEST_PLAIN_NUMBER
                ? Double.toString(value).replace('.', language.decimalMark())
                : plain;
    }
}
