package tirante.app.project.loadcase;

import jakarta.validation.constraints.NotEmpty;
import jakarta.validation.constraints.Size;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.springframework.web.bind.annotation.BindParam;
import tirante.app.project.Marks;
import tirante.engine.member.Limits;
import tirante.engine.member.load.Action;
import tirante.engine.text.InvalidInputException;
import tirante.engine.text.Language;
import tirante.engine.text.TypedNumber;
import tirante.engine.text.TypedUnit;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.JsonNodeFactory;

/**
 * The form of one load case.
 *
 * @param stored the name that the members have for it now
 */
public record LoadCaseForm(
        String stored,

        @NotEmpty(message = "error.required") @Size(max = Limits.NAME_CHARACTERS, message = "error.text-length")
        String name,

        String category,
        String gamma,

        @Size(max = Limits.NAME_CHARACTERS, message = "error.text-length")
        String group) {

    public LoadCaseForm(
            @BindParam("case") @Nullable String stored,
            @Nullable String name,
            @Nullable String category,
            @Nullable String gamma,
            @Nullable String group) {
        this.stored = Objects.requireNonNullElse(stored, "");
        this.name = oneLine(name);
        this.category = oneLine(category);
        this.gamma = oneLine(gamma);
        this.group = oneLine(group);
    }

    static LoadCaseForm of(LoadCase loadCase, Language language) {
        Double gamma = loadCase.gamma();
        return new LoadCaseForm(
                loadCase.name(),
                loadCase.name(),
                loadCase.category().key(),
                gamma == null ? "" : TypedNumber.write(gamma, language),
                loadCase.group());
    }

    /** Returns the fields as the API takes them, or throws {@link InvalidInputException} on a wrong factor or category. */
    JsonNode fields() {
        JsonNode fields = JsonNodeFactory.instance
                .objectNode()
                .put("name", name)
                .put("category", category.isEmpty() ? null : category)
                .put(
                        "gamma",
                        gamma.isEmpty() ? null : Double.valueOf(TypedNumber.parse(gamma, TypedUnit.NONE, "gamma")))
                .put("group", group.isEmpty() ? null : group);
        LoadCase.of(name, Action.Category.GENERAL).changedBy(fields);
        return fields;
    }

    private static String oneLine(@Nullable String typed) {
        return typed == null ? "" : Marks.clean(typed);
    }
}
