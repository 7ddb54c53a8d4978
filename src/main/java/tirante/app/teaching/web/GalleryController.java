package tirante.app.teaching.web;

import jakarta.servlet.http.HttpServletResponse;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpStatus;
import org.springframework.stereotype.Controller;
import org.springframework.ui.Model;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.servlet.support.ServletUriComponentsBuilder;
import tirante.app.storage.Paging;
import tirante.app.teaching.Example;
import tirante.app.teaching.ExampleCollection;
import tirante.app.teaching.ExampleCollections;
import tirante.app.teaching.Gallery;
import tirante.app.teaching.GalleryFilter;
import tirante.app.teaching.Listing;
import tirante.app.teaching.Series;
import tirante.app.teaching.Topic;
import tirante.app.web.RefusedException;
import tirante.engine.member.RuleSet;
import tirante.engine.member.Shape;
import tirante.engine.text.Language;

/** The gallery and its examples. Nothing here needs a login, makes a session or stores anything. */
@Controller
class GalleryController {
    static final String ROBOTS = "X-Robots-Tag";

    private static final int CARDS_A_PAGE = 36;

    /** Where an example stands in the collection that led to it. */
    public record Place(
            ExampleCollection collection,
            int number,
            int count,
            @Nullable Example previous,
            @Nullable Example next) {}

    private final Gallery gallery;
    private final ExampleCollections collections;

    GalleryController(Gallery gallery, ExampleCollections collections) {
        this.gallery = gallery;
        this.collections = collections;
    }

    @GetMapping("/examples")
    String list(
            @RequestParam Map<String, String> parameters,
            @RequestParam(defaultValue = "1") int page,
            Locale locale,
            Model model) {
        Language language = Language.of(locale);
        GalleryFilter filter = GalleryFilter.of(parameters);
        List<Listing> found = gallery.search(filter, language);
        List<Series> series = gallery.grouped(found, language);
        Paging paging = Paging.nearest(Math.max(1, page) - 1, CARDS_A_PAGE, series.size());
        int shown = paging.page() + 1;
        List<ExampleCard> cards = series.stream()
                .skip(paging.offset())
                .limit(CARDS_A_PAGE)
                .flatMap(each -> gallery
                        .findListed(each.variants().get(0).id(), language)
                        .map(first -> ExampleCard.of(each.title(), first, each.variants(), language))
                        .stream())
                .toList();
        model.addAttribute("filter", filter)
                .addAttribute("total", found.size())
                .addAttribute("cards", cards)
                .addAttribute("topics", Topic.values())
                .addAttribute("sections", Shape.Kind.values())
                .addAttribute("ruleSets", RuleSet.values())
                .addAttribute("previous", shown > 1 ? pageLink(shown - 1) : null)
                .addAttribute("next", shown < paging.pages() ? pageLink(shown + 1) : null);
        return "example/gallery";
    }

    @GetMapping("/examples/{id}")
    String show(
            @PathVariable String id,
            @RequestParam Map<String, String> parameters,
            Locale locale,
            Model model,
            HttpServletResponse response) {
        return page(id, "", parameters, Language.of(locale), model, response);
    }

    @GetMapping("/examples/{id}/exercise")
    String practise(
            @PathVariable String id,
            @RequestParam Map<String, String> parameters,
            Locale locale,
            Model model,
            HttpServletResponse response) {
        return page(id, "/exercise", parameters, Language.of(locale), model, response);
    }

    private String page(
            String id,
            String suffix,
            Map<String, String> parameters,
            Language language,
            Model model,
            HttpServletResponse response) {
        Example example = gallery.find(id, language)
                .orElseThrow(() -> new RefusedException(HttpStatus.NOT_FOUND, "example.error.not-found"));
        Optional<Long> variant = ExamplePage.variantIn(parameters);
        if (!example.listed() || variant.isPresent()) {
            response.setHeader(ROBOTS, "noindex");
        }
        Place place = collections
                .find(parameters.getOrDefault("in", ""))
                .flatMap(collection -> placeIn(collection, id, language))
                .orElse(null);
        String collection = place == null ? null : place.collection().id();
        model.addAttribute(
                        "page",
                        new ExamplePage(
                                variant.map(example::variant).orElse(example),
                                !suffix.isEmpty(),
                                example.address() + suffix,
                                collection,
                                parameters,
                                language))
                .addAttribute("original", example)
                .addAttribute("suffix", suffix)
                .addAttribute("place", place)
                .addAttribute(
                        "series",
                        gallery.seriesOf(id, language)
                                .filter(series -> place == null
                                        && variant.isEmpty()
                                        && series.variants().size() > 1)
                                .orElse(null));
        return "example/example";
    }

    private Optional<Place> placeIn(ExampleCollection collection, String id, Language language) {
        List<Example> shown = collections.shown(collection, language);
        int index = shown.stream().map(Example::id).toList().indexOf(id);
        return index < 0
                ? Optional.empty()
                : Optional.of(new Place(
                        collection,
                        index + 1,
                        shown.size(),
                        index > 0 ? shown.get(index - 1) : null,
                        index + 1 < shown.size() ? shown.get(index + 1) : null));
    }

    private static String pageLink(int page) {
        return "?"
                + ServletUriComponentsBuilder.fromCurrentRequest()
                        .replaceQueryParam("page", page)
                        .build()
                        .getQuery();
    }
}
