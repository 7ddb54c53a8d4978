package tirante.app.spreadsheet.table;

import org.springframework.http.HttpStatus;
import tirante.app.web.RefusedException;

/** The most that an imported file may hold. */
public final class FileLimits {
    public static final int MEGABYTE = 1024 * 1024;
    public static final int BYTES = 20 * MEGABYTE;
    public static final int MEMBERS = 20_000;
    public static final int FORCE_ROWS = 200_000;
    public static final int UNPACKED_BYTES = 160 * MEGABYTE;

    /** The heading is looked for in this many rows from the top, not counting empty ones. */
    public static final int HEAD_ROWS = 50;

    static final int COLUMNS = 256;
    static final int SHEETS = 100;

    private FileLimits() {}

    public static RefusedException tooManyRows() {
        return exceeded("rows", MEMBERS, FORCE_ROWS);
    }

    static RefusedException exceeded(String limit, Object... figures) {
        return new RefusedException(HttpStatus.CONTENT_TOO_LARGE, "spreadsheet.limit." + limit, figures);
    }
}
