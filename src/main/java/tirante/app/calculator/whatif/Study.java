package tirante.app.calculator.whatif;

import java.util.List;
import java.util.Optional;
import org.springframework.web.servlet.ModelAndView;
import tirante.app.editor.MemberLinks;
import tirante.app.editor.form.FormFields;
import tirante.app.editor.form.MemberForm;
import tirante.engine.formula.Printing;
import tirante.engine.nbr8800.Calculation;
import tirante.engine.text.FieldError;
import tirante.engine.text.Language;
import tirante.engine.text.Message;

/**
 * The member that a study starts from.
 *
 * @param name of its section
 */
public record Study(MemberForm form, Calculation calculation, Printing printing, String name) {
    /** Checks the form's member, and is empty when that member is not valid. */
    static Optional<Study> of(MemberForm form, Language language) {
        return Optional.ofNullable(form.check().calculation())
                .map(calculation -> new Study(
                        form,
                        calculation,
                        new Printing(language, form.units()),
                        calculation.profile().name(language)));
    }

    /** Sends an invalid member back to the calculator, which shows each error beside its field. */
    static ModelAndView backToCalculator(MemberForm form) {
        return new ModelAndView("redirect:" + MemberLinks.backTo(form));
    }

    public String query() {
        return form.query();
    }

    Language language() {
        return printing.language();
    }

    List<String> describe(List<FieldError> errors) {
        return errors.stream()
                .map(error ->
                        printing.text(Message.of("form.qualified", FormFields.label(error.field()), error.message())))
                .toList();
    }
}
