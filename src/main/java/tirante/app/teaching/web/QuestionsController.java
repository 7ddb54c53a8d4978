package tirante.app.teaching.web;

import jakarta.servlet.http.HttpServletResponse;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpStatus;
import org.springframework.stereotype.Controller;
import org.springframework.ui.Model;
import org.springframework.util.MultiValueMap;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.servlet.mvc.support.RedirectAttributes;
import tirante.app.account.Person;
import tirante.app.editor.MemberChanges;
import tirante.app.teaching.Example;
import tirante.app.teaching.ExerciseSetup;
import tirante.app.teaching.OwnExample;
import tirante.app.teaching.OwnExamples;
import tirante.app.web.Forms;
import tirante.app.web.Links;
import tirante.engine.nbr8800.Calculation;
import tirante.engine.text.Language;

/** The page on which an instructor chooses an example's questions, and what its variants vary. */
@Controller
@RequestMapping("/teach/examples/{id}/questions")
class QuestionsController {
    private static final int SAMPLES = 4;

    /** One of the first variants, with how it differs from the example. */
    public record Sample(
            int number,
            List<MemberChanges.Change> changes,
            @Nullable Double utilisation) {}

    private final OwnExamples examples;

    QuestionsController(OwnExamples examples) {
        this.examples = examples;
    }

    @GetMapping
    String edit(Person person, @PathVariable String id, Locale locale, Model model) {
        return page(person, examples.require(person, id), Language.of(locale), model);
    }

    @PostMapping
    String save(
            Person person,
            @PathVariable String id,
            @RequestParam MultiValueMap<String, String> form,
            @RequestParam(defaultValue = "") String seen,
            HttpServletResponse response,
            Locale locale,
            Model model,
            RedirectAttributes redirect) {
        Language language = Language.of(locale);
        OwnExample own = examples.require(person, id);
        ExerciseSetup setup = own.preview(person.name())
                .flatMap(example -> read(SetupFields.of("", example, language), form))
                .orElse(null);
        if (setup == null) {
            Forms.refuse(HttpStatus.UNPROCESSABLE_CONTENT, "teach.error.no-question", model, response);
        } else if (examples.saveSetup(person, id, seen, setup)) {
            return Forms.done(
                    redirect, own.editor() + (form.containsKey("onward") ? "/preview" : "/questions"), "teach.saved");
        } else {
            Forms.refuse(HttpStatus.CONFLICT, "teach.conflict.setup", model, response);
        }
        return page(person, examples.require(person, id), language, model);
    }

    /** With every box ticked no question is named, so that those of a member edited later are asked too. */
    private static Optional<ExerciseSetup> read(SetupFields fields, MultiValueMap<String, String> form) {
        return fields.ticked(form)
                .chosen()
                .map(setup -> setup.asked().size() == fields.questions().size()
                        ? new ExerciseSetup(Set.of(), setup.fixed())
                        : setup);
    }

    private static String page(Person person, OwnExample own, Language language, Model model) {
        Example example = own.preview(person.name()).orElse(null);
        if (example == null) {
            return "redirect:" + own.editor();
        }
        List<Sample> samples = new ArrayList<>();
        for (int number = 1; number <= SAMPLES; number++) {
            Calculation variant = example.variant(number).calculation();
            var changes = MemberChanges.between(example.calculation().member(), variant.member(), language);
            if (!changes.isEmpty()) {
                samples.add(new Sample(number, changes, variant.sheet().utilisation()));
            }
        }
        model.addAttribute("own", own)
                .addAttribute("setup", SetupFields.of("", example, language))
                .addAttribute("samples", samples)
                .addAttribute("variantLink", Links.absolute(own.address() + "/exercise") + "?variant=N");
        return "example/questions";
    }
}
