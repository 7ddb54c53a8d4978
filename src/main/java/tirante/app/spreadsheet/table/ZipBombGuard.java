package tirante.app.spreadsheet.table;

import java.io.IOException;
import java.io.InputStream;
import java.util.Collections;
import java.util.List;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import tirante.app.web.RefusedException;

/**
 * Unpacks a workbook once, keeping nothing, to refuse what would not fit in memory. The sizes that the archive states
 * may be false, so the bytes are counted.
 */
final class ZipBombGuard {
    /** The reader holds one row of a sheet at a time, and any other part, such as the shared strings, whole. */
    private static final int MOST_HELD = 24 * FileLimits.MEGABYTE;

    private static final int MOST_PARTS = 2000;
    private static final int END_OF_ROW = 'r' << 24 | 'o' << 16 | 'w' << 8 | '>';
    private static final int ADDRESS = ' ' << 24 | 'r' << 16 | '=' << 8 | '"';
    private static final int MOST_COLUMN_LETTERS = 3;

    private final byte[] buffer = new byte[64 * 1024];
    private long unpacked;

    private ZipBombGuard() {}

    /** Returns the names of the workbook's parts, after checking that they are within the limits. */
    static List<String> parts(byte[] workbook) throws IOException {
        try (ZipFile zip = ZipFile.builder().setByteArray(workbook).get()) {
            List<ZipArchiveEntry> parts = Collections.list(zip.getEntries());
            if (parts.size() > MOST_PARTS
                    || parts.stream().mapToDouble(ZipArchiveEntry::getSize).sum() > FileLimits.UNPACKED_BYTES) {
                throw tooLarge();
            }
            ZipBombGuard guard = new ZipBombGuard();
            for (ZipArchiveEntry part : parts) {
                try (InputStream in = zip.getInputStream(part)) {
                    guard.measure(in);
                }
            }
            return parts.stream().map(ZipArchiveEntry::getName).toList();
        }
    }

    private void measure(InputStream part) throws IOException {
        int lastFour = 0;
        int held = 0;
        int letters = -1;
        for (int count = part.read(buffer); count > 0; count = part.read(buffer)) {
            for (int i = 0; i < count; i++) {
                byte next = buffer[i];
                lastFour = lastFour << 8 | (next & 0xFF);
                held = lastFour == END_OF_ROW ? 0 : held + 1;
                if (letters >= 0) {
                    letters = Character.isLetter(next) ? letters + 1 : -1;
                } else if (lastFour == ADDRESS) {
                    letters = 0;
                }
                // No sheet has a column of more letters.
                if (letters > MOST_COLUMN_LETTERS) {
                    throw TableFile.unreadable("damaged");
                }
            }
            unpacked += count;
            if (unpacked > FileLimits.UNPACKED_BYTES || held > MOST_HELD) {
                throw tooLarge();
            }
        }
    }

    private static RefusedException tooLarge() {
        return FileLimits.exceeded(
                "unpacked", FileLimits.UNPACKED_BYTES / FileLimits.MEGABYTE, MOST_HELD / FileLimits.MEGABYTE);
    }
}
