package tirante.app.spreadsheet.table;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.ToIntFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import tirante.engine.text.DecodedText;
import tirante.engine.text.Message;

/** A CSV or TSV file, or cells pasted from a spreadsheet. */
final class DelimitedFile extends TableFile {
    private static final Pattern DECLARED =
            Pattern.compile("\"?sep=([^\\r\\n\"])\"?[;,\\t]*[\\r\\n]", Pattern.CASE_INSENSITIVE);
    private static final Pattern QUOTE_ERROR_LINE = Pattern.compile("line:? ([\\d,.]*\\d)");
    private static final int MOST_LINES = 1_048_576;
    private static final int LONGEST_LINE = 256 * 1024;
    private static final int SAMPLE = 64 * 1024;

    private final DecodedText decoded;
    private final char separator;

    DelimitedFile(DecodedText decoded, ToIntFunction<Row> knownHeadings) {
        requireShortLines(decoded.text());
        String text = PrintedTables.tabbed(decoded.text());
        Matcher declared = DECLARED.matcher(text);
        this.separator = declared.lookingAt() ? declared.group(1).charAt(0) : guessSeparator(text, knownHeadings);
        this.decoded =
                new DecodedText(text.indexOf('"') < 0 ? text : DittoMarks.escaped(text, separator), decoded.encoding());
    }

    @Override
    public List<String> sheets() {
        return List.of("");
    }

    @Override
    public Message description() {
        return separator == '\t'
                ? Message.of("spreadsheet.format.tabs", decoded.encoding())
                : Message.of("spreadsheet.format.text", decoded.encoding(), String.valueOf(separator));
    }

    @Override
    public boolean isDelimited() {
        return true;
    }

    @Override
    void scan(int sheet, Predicate<Row> reader) {
        try {
            parse(decoded.text(), separator, reader);
        } catch (UncheckedIOException broken) {
            Matcher line = QUOTE_ERROR_LINE.matcher(String.valueOf(broken.getMessage()));
            throw unreadable("quotes", line.find() ? line.group(1).replaceAll("\\D", "") : "?");
        }
    }

    private static void parse(String text, char separator, Predicate<Row> reader) {
        CSVFormat format = CSVFormat.RFC4180
                .builder()
                .setDelimiter(separator)
                .setIgnoreSurroundingSpaces(true)
                .get();
        try (CSVParser parser = CSVParser.parse(text, format)) {
            for (CSVRecord record : parser) {
                if (record.getRecordNumber() > MOST_LINES) {
                    throw FileLimits.tooManyRows();
                }
                List<Cell> cells = new ArrayList<>(record.size());
                for (String value : record.values()) {
                    if (swallowsRow(value, separator, record.size())) {
                        throw unreadable("quotes", record.getRecordNumber());
                    }
                    cells.add(new Cell(Cell.Kind.TEXT, FormulaGuard.unguarded(Cell.tidy(value))));
                }
                boolean codeFence = cells.size() == 1 && cells.get(0).text().startsWith("```");
                if (!codeFence && !reader.test(Row.of((int) record.getRecordNumber(), cells))) {
                    return;
                }
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /**
     * Guesses the separator: the one that yields the most known headings, or else the one found in most lines. A comma
     * loses a tie, since it may be a decimal mark.
     */
    private static char guessSeparator(String text, ToIntFunction<Row> knownHeadings) {
        List<String> lines = text.substring(0, Math.min(text.length(), SAMPLE))
                .lines()
                .filter(line -> !line.isBlank())
                .limit(FileLimits.HEAD_ROWS)
                .toList();
        Comparator<Character> likelihood = Comparator.comparingInt((Character separator) -> lines.stream()
                        .mapToInt(line -> knownHeadings.applyAsInt(splitIgnoringQuotes(line, separator)))
                        .filter(known -> known > 1)
                        .max()
                        .orElse(0))
                .thenComparingLong(separator -> lines.stream()
                        .filter(line -> line.indexOf(separator) >= 0)
                        .count());
        return Stream.of('\t', ';', ',').max(likelihood).orElseThrow();
    }

    private static Row splitIgnoringQuotes(String line, char separator) {
        String[] values = line.replace("\"", "").split(String.valueOf(separator), FileLimits.COLUMNS);
        return Row.of(0, Arrays.stream(values).map(Cell::of).toList());
    }

    /** Refuses a very long line, because the parser holds all the cells of a line in memory at once. */
    private static void requireShortLines(String text) {
        int length = 0;
        for (int i = 0; i < text.length(); i++) {
            length = text.charAt(i) == '\n' || text.charAt(i) == '\r' ? 0 : length + 1;
            if (length > LONGEST_LINE) {
                throw FileLimits.exceeded("text");
            }
        }
    }

    /** Whether a cell holds a line break and a row's worth of separators, as it does between two stray quotes. */
    private static boolean swallowsRow(String value, char separator, int width) {
        return width > 2
                && value.indexOf('\n') >= 0
                && value.chars().filter(c -> c == separator).count() >= width - 1;
    }
}
