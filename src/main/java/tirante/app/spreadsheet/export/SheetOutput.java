package tirante.app.spreadsheet.export;

import java.io.IOException;
import java.util.List;

/** Takes the rows of one sheet. A cell is a text, a number, or an empty text for none. */
public interface SheetOutput {
    /**
     * A column's heading.
     *
     * @param text whether its cells hold text, which a spreadsheet must not take for dates
     * @param computed whether it shows a result, which is no use to edit
     */
    record Head(String title, boolean text, boolean computed) {}

    void begin(List<Head> heads) throws IOException;

    void row(List<Object> cells) throws IOException;
}
