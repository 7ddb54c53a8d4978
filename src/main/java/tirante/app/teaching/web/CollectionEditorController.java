package tirante.app.teaching.web;

import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpStatus;
import org.springframework.stereotype.Controller;
import org.springframework.ui.Model;
import org.springframework.util.MultiValueMap;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.servlet.mvc.support.RedirectAttributes;
import tirante.app.account.Person;
import tirante.app.storage.SentOnce;
import tirante.app.teaching.AuthoredText;
import tirante.app.teaching.ExampleCollection;
import tirante.app.teaching.ExampleCollections;
import tirante.app.teaching.ExampleIds;
import tirante.app.teaching.Gallery;
import tirante.app.teaching.GalleryFilter;
import tirante.app.teaching.OwnExample;
import tirante.app.teaching.OwnExamples;
import tirante.app.teaching.Syllabus;
import tirante.app.web.Forms;
import tirante.app.web.Links;
import tirante.app.web.RefusedException;
import tirante.engine.text.InvalidInputException;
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
            @RequestParam MultiValueMap<String, String> form,
            HttpServletResponse response,
            Locale locale,
            Model model,
            RedirectAttributes redirect) {
        Syllabus typed = syllabusIn(form);
        String seen = field(form, "seen");
        ExampleCollection stored = null;
        try {
            if (id == null) {
                return Forms.done(redirect, collections.create(person, typed).editor(), "collection.saved");
            }
            stored = collections.require(person, id);
            if (collections.save(person, id, seen, typed)) {
                String moved = field(form, "up") + field(form, "down");
                String anchor = typed.items().contains(moved) ? "#item-" + moved : "";
                return Forms.done(redirect, stored.editor() + anchor, "collection.saved");
            }
            stored = collections.require(person, id);
            seen = stored.syllabus().version();
            Forms.refuse(HttpStatus.CONFLICT, "teach.conflict", model, response);
            model.addAttribute("theirs", stored.syllabus());
        } catch (InvalidInputException invalid) {
            Forms.reject(invalid.errors(), model, response);
            Forms.refuse(HttpStatus.UNPROCESSABLE_CONTENT, "teach.not-saved", model, response);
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

    /** Reads the form, and adds, removes or moves an example as the pressed button asks. */
    private static Syllabus syllabusIn(MultiValueMap<String, String> form) {
        List<String> items = Stream.of("item", "add")
                .flatMap(name -> form.getOrDefault(name, List.of()).stream())
                .filter(id -> ExampleIds.isWellFormed(id) && !id.equals(field(form, "remove")))
                .distinct()
                .collect(Collectors.toCollection(ArrayList::new));
        int up = items.indexOf(field(form, "up"));
        int down = items.indexOf(field(form, "down"));
        if (up > 0) {
            Collections.swap(items, up, up - 1);
        } else if (down >= 0 && down + 1 < items.size()) {
            Collections.swap(items, down, down + 1);
        }
        return new Syllabus(
                AuthoredText.line(field(form, "title")),
                AuthoredText.paragraphs(field(form, "introduction")),
                List.copyOf(items),
                form.containsKey("sharesLinkOnly"));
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

    private static String field(MultiValueMap<String, String> form, String name) {
        return Objects.requireNonNullElse(form.getFirst(name), "");
    }
}
