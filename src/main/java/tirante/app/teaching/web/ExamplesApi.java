package tirante.app.teaching.web;

import com.fasterxml.jackson.annotation.JsonInclude;
import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.Parameter;
import io.swagger.v3.oas.annotations.media.Schema;
import io.swagger.v3.oas.annotations.tags.Tag;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;
import tirante.app.teaching.Example;
import tirante.app.teaching.Gallery;
import tirante.app.teaching.GalleryFilter;
import tirante.app.teaching.Listing;
import tirante.app.teaching.Topic;
import tirante.engine.sheet.ResultDocument;
import tirante.engine.text.FieldError;
import tirante.engine.text.InvalidInputException;
import tirante.engine.text.Language;
import tools.jackson.databind.JsonNode;

@RestController
@Tag(name = "Examples")
class ExamplesApi {
    private static final int LARGEST_PAGE = 500;

    @JsonInclude(JsonInclude.Include.NON_NULL)
    record ExampleItem(
            String id,
            String title,
            @Schema(description = "The path of its page") String url,

            @Schema(description = "Its source, or its instructor")
            String credit,

            List<String> topics,
            boolean exercise,

            @Schema(implementation = Object.class, description = "A member document")
            JsonNode member,

            @Schema(implementation = Object.class, description = "Left out for an exercise") @Nullable
            JsonNode result) {}

    record ExampleList(int total, List<ExampleItem> items) {}

    private final Gallery gallery;

    ExamplesApi(Gallery gallery) {
        this.gallery = gallery;
    }

    @GetMapping("/api/v1/examples")
    @Operation(summary = "List the public examples")
    ExampleList list(
            @Parameter(description = "Words to search for") @RequestParam(defaultValue = "") String q,
            @RequestParam(defaultValue = "") String topic,
            @Parameter(description = "A shape of the member document") @RequestParam(defaultValue = "") String section,
            @RequestParam(defaultValue = "") String rules,
            @Parameter(description = "From 0") @RequestParam(defaultValue = "0") int page,
            @RequestParam(defaultValue = "" + LARGEST_PAGE) int size,
            Locale locale) {
        List<FieldError> errors = new ArrayList<>();
        if (page < 0) {
            errors.add(FieldError.of("page", "example.error.range", 0, Integer.MAX_VALUE));
        }
        if (size < 1 || size > LARGEST_PAGE) {
            errors.add(FieldError.of("size", "example.error.range", 1, LARGEST_PAGE));
        }
        InvalidInputException.throwIfAny(errors);
        Language language = Language.of(locale);
        List<Listing> found = gallery.search(
                GalleryFilter.of(Map.of("q", q, "topic", topic, "section", section, "rules", rules)), language);
        return new ExampleList(
                found.size(),
                found.stream()
                        .skip((long) page * size)
                        .limit(size)
                        .flatMap(listing -> gallery.findListed(listing.id(), language).stream())
                        .map(example -> item(example, language))
                        .toList());
    }

    private static ExampleItem item(Example example, Language language) {
        boolean exercise = example.mode().hidesResults();
        return new ExampleItem(
                example.id(),
                example.title(),
                example.address(),
                example.credit(),
                Topic.of(example.calculation()).stream().map(Topic::key).toList(),
                exercise,
                example.content().member(),
                exercise ? null : ResultDocument.of(example.calculation().sheet(), language));
    }
}
