package tirante.app.spreadsheet.export;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVPrinter;
import tirante.app.spreadsheet.column.CellWriter;
import tirante.app.spreadsheet.table.FormulaGuard;
import tirante.engine.text.Language;

/** CSV as the Excel of a language expects it: UTF-8 with a byte-order mark, and semicolons beside decimal commas. */
public final class CsvOutput implements SheetOutput, AutoCloseable {
    private final CSVPrinter printer;
    private final Language language;

    public CsvOutput(OutputStream out, Language language) throws IOException {
        Writer writer = new BufferedWriter(new OutputStreamWriter(out, StandardCharsets.UTF_8));
        writer.write('\uFEFF');
        this.printer = CSVFormat.RFC4180
                .builder()
                .setDelimiter(language.decimalMark() == ',' ? ';' : ',')
                .get()
                .print(writer);
        this.language = language;
    }

    @Override
    public void begin(List<Head> heads) throws IOException {
        printer.printRecord(heads.stream().map(Head::title).toList());
    }

    @Override
    public void row(List<Object> cells) throws IOException {
        printer.printRecord(cells.stream().map(this::text).toList());
    }

    @Override
    public void close() throws IOException {
        printer.flush();
    }

    private String text(Object cell) {
        return cell instanceof Number number
                ? CellWriter.number(number.doubleValue(), language)
                : FormulaGuard.guarded(cell.toString());
    }
}
