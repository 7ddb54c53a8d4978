package tirante.app.spreadsheet.table;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Sheet;
import org.dhatim.fastexcel.reader.SheetVisibility;
import org.jspecify.annotations.Nullable;
import tirante.app.web.RefusedException;
import tirante.engine.text.InvalidInputException;
import tirante.engine.text.Message;

/** The visible sheets of an XLSX workbook. It reads from memory, so there is nothing to close. */
final class XlsxFile extends TableFile {
    private static final Pattern LITERALS = Pattern.compile("\"[^\"]*\"|\\[[^\\]]*]|\\\\.");
    private static final Pattern DAY_OR_YEAR = Pattern.compile("[dy]|mmm", Pattern.CASE_INSENSITIVE);
    private static final Pattern STYLES = Pattern.compile("(?i).*styles\\d*\\.xml");
    private static final int FIRST_DATE_FORMAT = 14;
    private static final int LAST_DATE_FORMAT = 17;

    private final List<Sheet> sheets;
    private final Map<String, Boolean> dateFormats = new HashMap<>();

    XlsxFile(byte[] content) {
        this.sheets = guarded(() -> {
            // A workbook that a program wrote may have no styles, which the reader would then fail to find.
            boolean styled = ZipBombGuard.parts(content).stream().anyMatch(STYLES.asMatchPredicate());
            return new ReadableWorkbook(new ByteArrayInputStream(content), new ReadingOptions(styled, true))
                    .getSheets()
                    .filter(sheet -> sheet.getVisibility() == SheetVisibility.VISIBLE)
                    .limit(FileLimits.SHEETS)
                    .toList();
        });
        if (sheets.isEmpty()) {
            throw unreadable("damaged");
        }
    }

    @Override
    public List<String> sheets() {
        return sheets.stream().map(Sheet::getName).toList();
    }

    @Override
    public Message description() {
        return Message.of("spreadsheet.format.xlsx");
    }

    @Override
    public boolean isDelimited() {
        return false;
    }

    @Override
    void scan(int sheet, Predicate<Row> reader) {
        guarded(() -> {
            try (var rows = sheets.get(sheet).openStream()) {
                return rows.allMatch(row -> reader.test(
                        Row.of(row.getRowNum(), row.stream().map(this::cell).toList())));
            }
        });
    }

    private Cell cell(org.dhatim.fastexcel.reader.@Nullable Cell cell) {
        if (cell == null) {
            return Cell.BLANK;
        }
        Object value = cell.getValue();
        if (cell.getType() == CellType.ERROR) {
            return new Cell(Cell.Kind.BROKEN, Cell.tidy(Objects.requireNonNullElse(cell.getRawValue(), "#")));
        }
        if (value instanceof BigDecimal number) {
            // The number goes through a double, since Excel stores 6.35 as 6.3499999999999996.
            return isDate(cell)
                    ? new Cell(Cell.Kind.DATE, cell.asDate().toLocalDate().toString())
                    : new Cell(
                            Cell.Kind.NUMBER,
                            BigDecimal.valueOf(number.doubleValue())
                                    .stripTrailingZeros()
                                    .toPlainString());
        }
        if (value == null) {
            return cell.getFormula() == null
                    ? Cell.BLANK
                    : new Cell(Cell.Kind.BROKEN, Cell.tidy("=" + cell.getFormula()));
        }
        return Cell.of(XlsxText.unescaped(value.toString()));
    }

    private boolean isDate(org.dhatim.fastexcel.reader.Cell cell) {
        Integer id = cell.getDataFormatId();
        String format = cell.getDataFormatString();
        if (id != null && id >= FIRST_DATE_FORMAT && id <= LAST_DATE_FORMAT) {
            return true;
        }
        return format != null
                && dateFormats.computeIfAbsent(
                        format,
                        code -> DAY_OR_YEAR
                                .matcher(LITERALS.matcher(code).replaceAll(""))
                                .find());
    }

    /** Reports any failure as a damaged file, since the library throws many kinds of exception for one. */
    private static <T> T guarded(Reading<T> reading) {
        try {
            return reading.get();
        } catch (RefusedException | InvalidInputException ours) {
            throw ours;
        } catch (IOException | RuntimeException damaged) {
            throw unreadable("damaged");
        }
    }

    private interface Reading<T> {
        T get() throws IOException;
    }
}
