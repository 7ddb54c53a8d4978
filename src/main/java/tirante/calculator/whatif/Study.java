package tirante.calculator.whatif;

import java.util.List;
import java.util.Optional;
import org.springframework.web.servlet.ModelAndView;
import tirante.calculator.form.MemberFields;
import tirante.calculator.form.MemberForm;
import tirante.calculator.form.MemberLinks;
import tirante.formula.Printing;
import tirante.nbr8800.Calculation;
import tirante.text.FieldError;
import tirante.text.Language;
import tirante.text.Message;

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
                        printing.text(Message.of("form.qualified", MemberFields.label(error.field()), error.message())))
                .toList();
    }
}
