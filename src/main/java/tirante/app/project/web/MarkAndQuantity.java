package tirante.app.project.web;

import jakarta.servlet.http.HttpServletRequest;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import tirante.app.project.Marks;
import tirante.app.project.member.CheckedMember;
import tirante.engine.nbr8800.Calculation;
import tirante.engine.text.FieldError;

/**
 * The mark, the group and the quantity of a member, as typed.
 *
 * @param group null when the form has no such field, which leaves a member in its group
 */
public record MarkAndQuantity(String mark, @Nullable String group, String quantity) {
    static MarkAndQuantity of(HttpServletRequest request) {
        return new MarkAndQuantity(
                Objects.requireNonNullElse(request.getParameter("mark"), ""),
                request.getParameter("group"),
                Objects.requireNonNullElse(request.getParameter("quantity"), "1"));
    }

    static MarkAndQuantity of(String mark, String group, int quantity) {
        return new MarkAndQuantity(mark, group, Integer.toString(quantity));
    }

    List<FieldError> errors() {
        List<FieldError> errors = new ArrayList<>(CheckedMember.errorsOf(Marks.typed(mark), pieces()));
        errors.addAll(CheckedMember.errorsOfGroup(Objects.requireNonNullElse(group, "")));
        return errors;
    }

    CheckedMember applyTo(Calculation calculation) {
        CheckedMember content = CheckedMember.of(Marks.typed(mark), pieces(), calculation);
        return group == null ? content : content.inGroup(group);
    }

    /** Returns the quantity. Text that is not a whole number gives 0, which is then rejected as out of range. */
    private int pieces() {
        return quantity.strip().matches("\\d{1,9}") ? Integer.parseInt(quantity.strip()) : 0;
    }
}
