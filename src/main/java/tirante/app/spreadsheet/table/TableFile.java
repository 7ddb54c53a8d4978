package tirante.app.spreadsheet.table;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import tirante.engine.text.DecodedText;
import tirante.engine.text.InvalidInputException;
import tirante.engine.text.Message;

/**
 * An opened CSV, TSV or XLSX file. A file that cannot be read throws {@link InvalidInputException}, and one that is too
 * large is refused with status 413.
 */
public abstract sealed class TableFile permits DelimitedFile, XlsxFile {
    /** The text is bounded apart from the file, since shared strings let a small workbook repeat a long text. */
    private static final int MOST_CHARACTERS = 2 * FileLimits.BYTES;

    /**
     * Opens a file. Its format is detected from its content, since a name may be wrong or missing.
     *
     * @param knownHeadings counts the cells of a row that name a column, which tells the separator of a text file
     */
    public static TableFile open(byte[] content, ToIntFunction<Row> knownHeadings) {
        if (startsWith(content, 'P', 'K', 3, 4)) {
            return new XlsxFile(content);
        }
        if (startsWith(content, 0xD0, 0xCF, 0x11, 0xE0)) {
            throw unreadable("old-excel");
        }
        DecodedText text = DecodedText.of(content);
        if (text.isBinary()) {
            throw unreadable("not-a-table");
        }
        return new DelimitedFile(text, knownHeadings);
    }

    /** Returns the names of the sheets. A text file has one sheet, with an empty name. */
    public abstract List<String> sheets();

    /** Describes the format for the preview. */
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
