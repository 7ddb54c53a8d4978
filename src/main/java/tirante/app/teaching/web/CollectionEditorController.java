package tirante.app.teaching.web;

import jakarta.servlet.http.HttpServletResponse;
import jakarta.validation.Valid;
import java.io.IOException;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpStatus;
import org.springframework.stereotype.Controller;
import org.springframework.ui.Model;
import org.springframework.validation.BindingResult;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.servlet.mvc.support.RedirectAttributes;
import tirante.app.account.Person;
import tirante.app.storage.SentOnce;
import tirante.app.teaching.ExampleCollection;
import tirante.app.teaching.ExampleCollections;
import tirante.app.teaching.Gallery;
import tirante.app.teaching.GalleryFilter;
import tirante.app.teaching.OwnExample;
import tirante.app.teaching.OwnExamples;
import tirante.app.teaching.Syllabus;
import tirante.app.teaching.web.TeachingForms.CollectionForm;
import tirante.app.web.Forms;
import tirante.app.web.Links;
import tirante.app.web.RefusedException;
import tirante.engine.text.Language;

/** The editor of a collection. Every button of its one form saves all of it, so that no press loses typed text. */
@Controller
class CollectionEditorController {
    private final ExampleCollections collections;
    private final OwnExamples examples;
    private final Gallery gallery;

    CollectionEditorController(ExampleCollections collections, OwnExamples examples, Gallery gallery) {
        this.collections = collections;
        this.examples = examples;
        this.gallery = gallery;
    }

    @GetMapping("/teach/collections/new")
    String start(Person person, Locale locale, Model model) {
        return page(person, null, Syllabus.EMPTY, "", locale, model);
    }

    @GetMapping("/teach/collections/{id}")
    String edit(Person person, @PathVariable String id, Locale locale, Model model) {
        ExampleCollection collection = collections.require(person, id);
        Syllabus syllabus = collection.syllabus();
        return page(person, collection, syllabus, syllabus.version(), locale, model);
    }

    @SentOnce
    @PostMapping({"/teach/collections/new", "/teach/collections/{id}"})
    String save(
            Person person,
            @PathVariable(required = false) @Nullable String id,
            @Valid CollectionForm form,
            BindingResult validation,
            HttpServletResponse response,
            Locale locale,
            Model model,
            RedirectAttributes redirect) {
        Syllabus typed = form.syllabus();
        String seen = form.seen();
        ExampleCollection stored;
        try {
            stored = id == null ? null : collections.require(person, id);
            if (Forms.rejected(validation, model, response)) {
                Forms.refuse(HttpStatus.UNPROCESSABLE_CONTENT, "teach.not-saved", model, response);
            } else if (stored == null) {
                return Forms.done(redirect, collections.create(person, typed).editor(), "collection.saved");
            } else if (collections.save(person, stored.id(), seen, typed)) {
                return Forms.done(redirect, stored.editor() + form.anchor(), "collection.saved");
            } else {
                stored = collections.require(person, stored.id());
                seen = stored.syllabus().version();
                Forms.refuse(HttpStatus.CONFLICT, "teach.conflict", model, response);
                model.addAttribute("theirs", stored.syllabus());
            }
        } catch (RefusedException refusal) {
            stored = null;
            Forms.refuse(
                    id == null ? refusal : new RefusedException(HttpStatus.NOT_FOUND, "teach.gone"), model, response);
        }
        return page(person, stored, typed, seen, locale, model);
    }

    /** Sends the handout with solutions. Those hidden from the class appear only for the author's own exercises. */
    @GetMapping("/teach/collections/{id}/handout")
    void answerKey(Person person, @PathVariable String id, Locale locale, HttpServletResponse response)
            throws IOException {
        Language language = Language.of(locale);
        ExampleCollection collection = collections.require(person, id);
        Set<String> own = examples.of(person).stream().map(OwnExample::id).collect(Collectors.toSet());
        new Handout(
                        collection,
                        collections.shown(collection, language),
                        example -> example.mode().opensSolution() || own.contains(example.id()),
                        language)
                .send(response);
    }

    @SentOnce
    @PostMapping("/teach/collections/{id}/delete")
    String delete(Person person, @PathVariable String id, RedirectAttributes redirect) {
        collections.delete(person, id);
        return Forms.done(redirect, "/teach", "collection.deleted");
    }

    private String page(
            Person person,
            @Nullable ExampleCollection stored,
            Syllabus typed,
            String seen,
            Locale locale,
            Model model) {
        model.addAttribute("collection", stored)
                .addAttribute("link", stored == null ? null : Links.absolute(stored.address()))
                .addAttribute("typed", typed)
                .addAttribute("seen", seen)
                .addAttribute(
                        "picker",
                        new ExamplePicker(
                                examples.of(person), gallery.search(GalleryFilter.NONE, Language.of(locale))));
        return "example/collection-editor";
    }
}
