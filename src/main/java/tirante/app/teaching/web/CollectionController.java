package tirante.app.teaching.web;

import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.List;
import java.util.Locale;
import org.springframework.http.HttpStatus;
import org.springframework.stereotype.Controller;
import org.springframework.ui.Model;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RequestParam;
import tirante.app.teaching.Example;
import tirante.app.teaching.ExampleCollection;
import tirante.app.teaching.ExampleCollections;
import tirante.app.web.RefusedException;
import tirante.engine.text.Language;

/** Shows a collection to its class, as a page or as a handout. */
@Controller
class CollectionController {
    private final ExampleCollections collections;

    CollectionController(ExampleCollections collections) {
        this.collections = collections;
    }

    @GetMapping("/collections/{id}")
    String show(@PathVariable String id, Locale locale, Model model, HttpServletResponse response) {
        Language language = Language.of(locale);
        ExampleCollection collection = require(id);
        List<Example> examples = collections.shown(collection, language);
        response.setHeader(GalleryController.ROBOTS, "noindex");
        model.addAttribute("collection", collection)
                .addAttribute(
                        "introduction",
                        ExampleMarkup.prose("prose-text", collection.syllabus().introduction()))
                .addAttribute(
                        "cards",
                        examples.stream()
                                .map(example -> ExampleCard.of(example.title(), example, List.of(), language))
                                .toList())
                .addAttribute(
                        "hasSolutions",
                        examples.stream().anyMatch(example -> example.mode().opensSolution()));
        return "example/collection";
    }

    @GetMapping("/collections/{id}/handout")
    void handout(
            @PathVariable String id,
            @RequestParam(defaultValue = "false") boolean solutions,
            Locale locale,
            HttpServletResponse response)
            throws IOException {
        Language language = Language.of(locale);
        ExampleCollection collection = require(id);
        new Handout(
                        collection,
                        collections.shown(collection, language),
                        example -> solutions && example.mode().opensSolution(),
                        language)
                .send(response);
    }

    private ExampleCollection require(String id) {
        return collections
                .find(id)
                .orElseThrow(() -> new RefusedException(HttpStatus.NOT_FOUND, "collection.error.not-found"));
    }
}
