package tirante.app.project.truss.web;

import java.util.Map;
import org.jspecify.annotations.Nullable;
import tirante.app.project.Marks;
import tirante.app.project.member.CheckedMember;
import tirante.app.project.truss.PreparedTruss;
import tirante.app.project.truss.TrussContent;
import tirante.app.truss.form.TrussForm;
import tirante.app.truss.page.TrussOutcome;
import tirante.engine.text.InvalidInputException;
import tirante.engine.text.Language;
import tirante.engine.truss.check.CheckedTruss;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.JsonNodeFactory;

/** Moves a stored truss's content into the truss form, and back. */
final class TypedTruss {
    private TypedTruss() {}

    /** Returns a form that opens the content as it would a file, so that a rejected document shows its errors. */
    static TrussForm opening(TrussContent content, Language language) {
        return TrussForm.of(Map.of(), language)
                .with(Map.of(
                        TrussForm.FILE,
                        content.json().toString(),
                        "mark",
                        content.mark(),
                        "quantity",
                        Integer.toString(content.quantity())));
    }

    /** Returns null if the tables are no truss. Throws {@link InvalidInputException} if the mark or the quantity is wrong. */
    static @Nullable PreparedTruss prepare(TrussOutcome outcome) {
        CheckedTruss checked = outcome.checked();
        if (checked == null) {
            return null;
        }
        TrussForm form = outcome.form();
        String typed = form.text("quantity").strip();
        int quantity = typed.matches("\\d{1,9}") ? Integer.parseInt(typed) : 0;
        String mark = Marks.typed(form.text("mark"));
        InvalidInputException.throwIfAny(CheckedMember.errorsOf(mark, quantity));
        JsonNode fields = new TrussContent(
                        mark, quantity, form.notes(), form.roof(), JsonNodeFactory.instance.objectNode())
                .json();
        return PreparedTruss.of(TrussContent.of(fields), checked);
    }
}
