package tirante.app.project.web;

import jakarta.validation.constraints.Pattern;
import jakarta.validation.constraints.Size;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import tirante.app.project.Marks;
import tirante.app.project.ProjectDetails;
import tirante.engine.text.InvalidInputException;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.databind.node.ObjectNode;

/** The form of a new project and of a project's details. A field that was not sent is null, and keeps its value. */
record ProjectForm(
        @Pattern(regexp = ".+", message = "error.required")
        @Size(max = ProjectDetails.LONGEST_TEXT, message = ProjectForm.TOO_LONG)
        @Nullable
        String name,

        @Size(max = ProjectDetails.LONGEST_TEXT, message = ProjectForm.TOO_LONG) @Nullable
        String client,

        @Size(max = ProjectDetails.LONGEST_TEXT, message = ProjectForm.TOO_LONG) @Nullable
        String site,

        @Size(max = ProjectDetails.LONGEST_TEXT, message = ProjectForm.TOO_LONG) @Nullable
        String engineer,

        @Size(max = ProjectDetails.LONGEST_TEXT, message = ProjectForm.TOO_LONG) @Nullable
        String crea,

        @Size(max = ProjectDetails.LONGEST_TEXT, message = ProjectForm.TOO_LONG) @Nullable
        String art,

        @Nullable String rules,
        @Nullable String steel,
        @Nullable String boltGrade,
        @Nullable String boltSize) {

    static final String TOO_LONG = "error.text-length";

    ProjectForm {
        name = oneLine(name);
        client = oneLine(client);
        site = oneLine(site);
        engineer = oneLine(engineer);
        crea = oneLine(crea);
        art = oneLine(art);
    }

    /** Returns the fields that were sent, under the names of {@link ProjectDetails#values}. */
    Map<String, String> typed() {
        Map<String, String> typed = new HashMap<>();
        json().forEachEntry((field, value) -> typed.put(field, value.asString("")));
        return typed;
    }

    /** Throws {@link InvalidInputException} on a choice that none of the form's lists offers. */
    ProjectDetails applyTo(ProjectDetails details) {
        return details.changedBy(json());
    }

    private JsonNode json() {
        return JsonMapper.shared().<ObjectNode>valueToTree(this).removeNulls();
    }

    private static @Nullable String oneLine(@Nullable String typed) {
        return typed == null ? null : Marks.clean(typed);
    }
}
