package tirante.app.spreadsheet.table;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import tirante.engine.text.InvalidInputException;
import tirante.engine.text.Message;

/** An opened file. What cannot be read is an {@link InvalidInputException}, and what is too large a 413. */
public abstract sealed class Book permits DelimitedBook, XlsxBook {
    /** Shared strings let a small workbook repeat a long text without end. */
    private static final int MOST_CHARACTERS = 2 * FileLimits.BYTES;

    /**
     * Tells the format by the content, never by a name.
     *
     * @param knownHeadings counts the cells of a row that name a column, which tells the separator of a text file
     */
    public static Book open(byte[] content, ToIntFunction<Row> knownHeadings) {
        if (startsWith(content, 'P', 'K', 3, 4)) {
            return new XlsxBook(content);
        }
        if (startsWith(content, 0xD0, 0xCF, 0x11, 0xE0)) {
            throw unreadable("old-excel");
        }
        return new DelimitedBook(DecodedText.of(content), knownHeadings);
    }

    /** A text file has one sheet, with an empty name. */
    public abstract List<String> sheets();

    /** The format, in words. */
    public abstract Message description();

    /** Whether a stray separator can push the cells of a row into the wrong columns. */
    public abstract boolean isDelimited();

    public List<Row> head(int sheet) {
        return first(sheet, FileLimits.HEAD_ROWS);
    }

    public List<Row> rows(int sheet) {
        int most = FileLimits.FORCE_ROWS + FileLimits.HEAD_ROWS;
        List<Row> rows = first(sheet, most + 1);
        if (rows.size() > most) {
            throw FileLimits.tooManyRows();
        }
        return rows;
    }

    /** Offers the rows in order, until {@code reader} answers false. */
    abstract void scan(int sheet, Predicate<Row> reader);

    static InvalidInputException unreadable(String cause, Object... arguments) {
        return InvalidInputException.of("file", "spreadsheet.file." + cause, arguments);
    }

    static boolean startsWith(byte[] content, int... signature) {
        return content.length >= signature.length
                && IntStream.range(0, signature.length).allMatch(i -> Byte.toUnsignedInt(content[i]) == signature[i]);
    }

    private List<Row> first(int sheet, int most) {
        List<Row> rows = new ArrayList<>();
        long[] characters = {0};
        scan(sheet, row -> {
            characters[0] += row.packed().length();
            if (characters[0] > MOST_CHARACTERS) {
                throw FileLimits.exceeded("text");
            }
            if (!row.packed().isEmpty()) {
                rows.add(row);
            }
            return rows.size() < most;
        });
        return rows;
    }
}
