package tirante.project.page;

import jakarta.servlet.http.HttpServletRequest;
import java.util.List;
import java.util.Objects;
import tirante.nbr8800.Calculation;
import tirante.project.CheckedMember;
import tirante.project.Marks;
import tirante.text.FieldError;

/** The mark and the quantity of a member, as typed. */
public record Label(String mark, String quantity) {
    static Label of(HttpServletRequest request) {
        return new Label(
                Objects.requireNonNullElse(request.getParameter("mark"), ""),
                Objects.requireNonNullElse(request.getParameter("quantity"), "1"));
    }

    static Label of(String mark, int quantity) {
        return new Label(mark, Integer.toString(quantity));
    }

    List<FieldError> errors() {
        return CheckedMember.errorsOf(Marks.typed(mark), pieces());
    }

    CheckedMember on(Calculation calculation) {
        return CheckedMember.of(Marks.typed(mark), pieces(), calculation);
    }

    /** 0, which is no quantity, for what is not a whole number. */
    private int pieces() {
        return quantity.strip().matches("\\d{1,9}") ? Integer.parseInt(quantity.strip()) : 0;
    }
}
