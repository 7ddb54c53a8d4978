package tirante.app.spreadsheet.export;

import java.io.IOException;
import java.util.List;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import tirante.app.spreadsheet.table.XlsxText;

/** One sheet of a workbook, written as it comes. A text goes into a text cell, where it is never a formula. */
final class XlsxOutput implements SheetOutput, AutoCloseable {
    private static final int ROWS_HELD = 500;
    private static final int NARROWEST = 11;
    private static final int NARROWEST_TEXT = 17;
    private static final String TEXT_FORMAT = "@";

    private final Worksheet sheet;
    private List<Head> heads = List.of();
    private int rows;

    XlsxOutput(Workbook workbook, String name) {
        this.sheet = workbook.newWorksheet(name);
    }

    @Override
    public void begin(List<Head> columns) {
        heads = columns;
        sheet.freezePane(1, 1);
        for (int i = 0; i < heads.size(); i++) {
            Head head = heads.get(i);
            sheet.width(
                    i,
                    Math.max(
                            head.text() ? NARROWEST_TEXT : NARROWEST,
                            head.title().length() + 3));
            if (head.text()) {
                sheet.style(i).format(TEXT_FORMAT).set();
            }
            sheet.value(0, i, head.title());
            sheet.style(0, i)
                    .bold()
                    .fillColor(head.computed() ? "E3E3E3" : "DCE6F1")
                    .set();
        }
        rows = 1;
    }

    @Override
    public void row(List<Object> cells) throws IOException {
        for (int i = 0; i < cells.size(); i++) {
            if (cells.get(i) instanceof Number number) {
                sheet.value(rows, i, number);
            } else if (!cells.get(i).equals("")) {
                sheet.value(rows, i, XlsxText.escaped(cells.get(i).toString()));
                if (heads.get(i).text()) {
                    sheet.style(rows, i).format(TEXT_FORMAT).set();
                }
            }
        }
        if (++rows % ROWS_HELD == 0) {
            sheet.flush();
        }
    }

    @Override
    public void close() throws IOException {
        sheet.finish();
    }
}
