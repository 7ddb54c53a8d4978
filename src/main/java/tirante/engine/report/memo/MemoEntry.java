package tirante.engine.report.memo;

import java.util.List;
import org.jspecify.annotations.Nullable;
import tirante.engine.nbr8800.Calculation;
import tirante.engine.text.FieldError;

/**
 * One member of a memo.
 *
 * @param group such as "Top chord", or empty
 * @param calculation null when its document was refused
 * @param errors why it was refused
 */
public record MemoEntry(
        String mark, String group, int quantity, @Nullable Calculation calculation, List<FieldError> errors) {
    public static MemoEntry of(String mark, int quantity, Calculation calculation) {
        return new MemoEntry(mark, "", quantity, calculation, List.of());
    }

    /** Returns a member that cannot be computed, which the memo lists as not checked. */
    public static MemoEntry refused(String mark, int quantity, List<FieldError> errors) {
        return new MemoEntry(mark, "", quantity, null, List.copyOf(errors));
    }

    public MemoEntry inGroup(String name) {
        return new MemoEntry(mark, name, quantity, calculation, errors);
    }
}
