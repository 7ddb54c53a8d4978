package tirante.app.teaching.web;

import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.springframework.http.HttpStatus;
import org.springframework.stereotype.Controller;
import org.springframework.ui.Model;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.servlet.mvc.support.RedirectAttributes;
import tirante.app.account.Person;
import tirante.app.storage.SentOnce;
import tirante.app.teaching.Example;
import tirante.app.teaching.ExampleMode;
import tirante.app.teaching.OwnExample;
import tirante.app.teaching.OwnExamples;
import tirante.app.teaching.Visibility;
import tirante.app.web.Forms;
import tirante.app.web.Links;
import tirante.app.web.RefusedException;
import tirante.engine.text.Keyed;
import tirante.engine.text.Language;

/** The preview of a draft, and what can be done with it from there. */
@Controller
@RequestMapping("/teach/examples/{id}")
class PublicationController {
    private final OwnExamples examples;

    PublicationController(OwnExamples examples) {
        this.examples = examples;
    }

    @GetMapping("/preview")
    String preview(
            Person person,
            @PathVariable String id,
            @RequestParam Map<String, String> parameters,
            Locale locale,
            Model model) {
        OwnExample own = examples.require(person, id);
        Optional<Long> variant = ExamplePage.variantIn(parameters);
        // The author is shown a variant with its solution, to mark what a student hands in.
        Example example = own.preview(person.name())
                .map(draft -> variant.map(number -> draft.variant(number).inMode(ExampleMode.WORKED))
                        .orElse(draft))
                .orElse(null);
        model.addAttribute("own", own)
                .addAttribute("link", Links.absolute(own.address()))
                .addAttribute("visibilities", Visibility.values())
                .addAttribute(
                        "page",
                        example == null
                                ? null
                                : new ExamplePage(
                                        example, false, previewOf(id), null, parameters, Language.of(locale)));
        return "example/preview";
    }

    @PostMapping("/publish")
    String publish(
            Person person,
            @PathVariable String id,
            @RequestParam String seen,
            @RequestParam String visibility,
            RedirectAttributes redirect) {
        boolean published = examples.publish(person, id, seen, visibilityOf(visibility));
        return Forms.done(redirect, previewOf(id), published ? "teach.published" : "teach.moved-on");
    }

    @PostMapping("/visibility")
    String setVisibility(
            Person person, @PathVariable String id, @RequestParam String visibility, RedirectAttributes redirect) {
        boolean set = examples.setVisibility(person, id, visibilityOf(visibility));
        return Forms.done(redirect, previewOf(id), set ? "teach.visibility-set" : "teach.moved-on");
    }

    @PostMapping("/unpublish")
    String unpublish(Person person, @PathVariable String id, RedirectAttributes redirect) {
        examples.unpublish(person, id);
        return Forms.done(redirect, previewOf(id), "teach.unpublished");
    }

    @PostMapping("/revert")
    String revert(Person person, @PathVariable String id, @RequestParam String seen, RedirectAttributes redirect) {
        boolean reverted = examples.revert(person, id, seen);
        return Forms.done(redirect, previewOf(id), reverted ? "teach.reverted" : "teach.moved-on");
    }

    @SentOnce
    @PostMapping("/delete")
    String delete(Person person, @PathVariable String id, RedirectAttributes redirect) {
        examples.delete(person, id);
        return Forms.done(redirect, "/teach", "teach.deleted");
    }

    private static String previewOf(String id) {
        return "/teach/examples/" + id + "/preview";
    }

    private static Visibility visibilityOf(String key) {
        return Keyed.find(Visibility.values(), key)
                .orElseThrow(() -> new RefusedException(HttpStatus.BAD_REQUEST, "problem.400.detail"));
    }
}
