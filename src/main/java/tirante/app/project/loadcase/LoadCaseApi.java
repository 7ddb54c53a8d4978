package tirante.app.project.loadcase;

import com.fasterxml.jackson.annotation.JsonInclude;
import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.media.Content;
import io.swagger.v3.oas.annotations.parameters.RequestBody;
import io.swagger.v3.oas.annotations.tags.Tag;
import jakarta.servlet.http.HttpServletRequest;
import java.io.IOException;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.http.MediaType;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PatchMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;
import tirante.app.account.Person;
import tirante.app.account.team.Role;
import tirante.app.project.Progress;
import tirante.app.project.Project;
import tirante.app.project.Projects;
import tirante.app.project.batch.Batch;
import tirante.app.project.batch.Batches;
import tirante.app.project.job.LongWork;
import tirante.app.project.member.Change;
import tirante.app.web.RequestBodies;
import tirante.engine.member.Limits;
import tirante.engine.member.document.MemberDocument;
import tools.jackson.databind.JsonNode;

/** Lists and changes a project's load cases over the API. */
@RestController
@RequestMapping("/api/v1/projects/{id}/load-cases")
@Tag(name = "Projects")
class LoadCaseApi {
    private final Projects projects;
    private final LoadCases cases;
    private final Batches batches;
    private final LongWork longWork;

    @JsonInclude(JsonInclude.Include.NON_NULL)
    record LoadCaseAnswer(
            String name,
            String category,
            @Nullable Double gamma,
            @Nullable String group,
            int members,
            int differing) {}

    record LoadCaseList(List<LoadCaseAnswer> items) {}

    /** The {@code url} is of the page that can undo the change, unless nothing changed. */
    record LoadCaseChanged(int changed, @Nullable String url) {}

    LoadCaseApi(Projects projects, LoadCases cases, Batches batches, LongWork longWork) {
        this.projects = projects;
        this.cases = cases;
        this.batches = batches;
        this.longWork = longWork;
    }

    @Operation(summary = "List the load cases", description = "They are the named actions of the project's members.")
    @GetMapping
    LoadCaseList listLoadCases(Person person, @PathVariable String id) {
        return new LoadCaseList(cases.of(projects.require(person, id, Role.VIEWER)).stream()
                .map(use -> new LoadCaseAnswer(
                        use.loadCase().name(),
                        use.loadCase().category().key(),
                        use.loadCase().gamma(),
                        use.loadCase().group(),
                        use.members(),
                        use.differing()))
                .toList());
    }

    @Operation(
            summary = "Change a load case in every member",
            description =
                    "The body has any of `name`, `category`, `gamma` and `group`. A null clears either of the last two.",
            requestBody =
                    @RequestBody(required = true, content = @Content(mediaType = MediaType.APPLICATION_JSON_VALUE)))
    @PatchMapping
    LoadCaseChanged changeLoadCase(
            Person person, @PathVariable String id, @RequestParam String name, HttpServletRequest request)
            throws IOException {
        Project project = projects.require(person, id, Role.ENGINEER);
        JsonNode fields = MemberDocument.parse(RequestBodies.read(request, Limits.DOCUMENT_BYTES));
        return longWork.run(person, () -> {
            List<Change> changes = cases.changing(project, name, fields, Progress.NONE);
            return new LoadCaseChanged(
                    changes.size(),
                    changes.isEmpty()
                            ? null
                            : batches.apply(project, person, Batch.Kind.LOAD_CASE, changes, Progress.NONE)
                                    .address());
        });
    }
}
