package tirante.app.spreadsheet;

import java.util.List;
import org.jspecify.annotations.Nullable;
import tirante.app.spreadsheet.column.Answers;
import tirante.app.spreadsheet.column.Table;
import tirante.app.spreadsheet.plan.Plan;
import tirante.engine.text.FieldError;

/**
 * What came of reading an upload. The table and the plan are null when the file could not be read at all.
 *
 * @param problems what is wrong with the file as a whole, or with an answer
 */
record ImportAttempt(
        Answers answers, @Nullable Table table, @Nullable Plan plan, List<FieldError> problems) {
    boolean allowsImport() {
        return plan != null
                && problems.isEmpty()
                && plan.findings().allowImport()
                && !plan.changes().isEmpty();
    }
}
