package tirante.app.project.web;

import jakarta.servlet.http.HttpServletRequest;
import java.util.List;
import java.util.Objects;
import tirante.app.project.Marks;
import tirante.app.project.member.CheckedMember;
import tirante.engine.nbr8800.Calculation;
import tirante.engine.text.FieldError;

/** The mark and the quantity of a member, as typed. */
public record MarkAndQuantity(String mark, String quantity) {
    static MarkAndQuantity of(HttpServletRequest request) {
        return new MarkAndQuantity(
                Objects.requireNonNullElse(request.getParameter("mark"), ""),
                Objects.requireNonNullElse(request.getParameter("quantity"), "1"));
    }

    static MarkAndQuantity of(String mark, int quantity) {
        return new MarkAndQuantity(mark, Integer.toString(quantity));
    }

    List<FieldError> errors() {
        return CheckedMember.errorsOf(Marks.typed(mark), pieces());
    }

    CheckedMember applyTo(Calculation calculation) {
        return CheckedMember.of(Marks.typed(mark), pieces(), calculation);
    }

    /** Returns the quantity. Text that is not a whole number gives 0, which is then rejected as out of range. */
    private int pieces() {
        return quantity.strip().matches("\\d{1,9}") ? Integer.parseInt(quantity.strip()) : 0;
    }
}
