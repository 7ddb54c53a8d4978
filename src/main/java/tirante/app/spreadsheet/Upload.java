package tirante.app.spreadsheet;

import java.util.UUID;
import tirante.app.spreadsheet.column.Answers;

/**
 * A file that waits for its import.
 *
 * @param name the name of the file, or empty for pasted cells
 * @param outcome the address of its batch once it is imported, and until then empty
 */
record Upload(UUID id, UUID project, String name, Answers answers, String outcome) {
    String address() {
        return "/projects/" + project + "/import/" + id;
    }
}
