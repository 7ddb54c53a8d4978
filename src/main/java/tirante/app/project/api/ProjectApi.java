package tirante.app.project.api;

import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.media.Content;
import io.swagger.v3.oas.annotations.media.ExampleObject;
import io.swagger.v3.oas.annotations.media.Schema;
import io.swagger.v3.oas.annotations.parameters.RequestBody;
import io.swagger.v3.oas.annotations.tags.Tag;
import jakarta.servlet.http.HttpServletRequest;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpStatus;
import org.springframework.http.MediaType;
import org.springframework.web.bind.annotation.DeleteMapping;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.PutMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.bind.annotation.RestController;
import tirante.app.account.Person;
import tirante.app.account.team.Role;
import tirante.app.project.Project;
import tirante.app.project.ProjectDetails;
import tirante.app.project.Projects;
import tirante.app.project.recheck.VerdictChanges;
import tirante.engine.member.document.FieldReader;
import tirante.engine.text.FieldError;
import tirante.engine.text.InvalidInputException;

@RestController
@RequestMapping("/api/v1/projects")
@Tag(name = "Projects")
class ProjectApi {
    private final Projects projects;
    private final VerdictChanges changes;

    record ProjectAnswer(
            UUID id,
            UUID team,
            int version,
            int members,
            String name,
            String client,
            String site,
            String engineer,
            String crea,
            String art,
            String rules,
            String steel,
            String boltGrade,
            String boltSize,

            @Schema(description = "How many members have a verdict that an upgrade changed, not yet marked as read")
            long unreadVerdictChanges) {}

    record ProjectList(List<ProjectAnswer> items) {}

    ProjectApi(Projects projects, VerdictChanges changes) {
        this.projects = projects;
        this.changes = changes;
    }

    @Operation(
            summary = "Make a project",
            description = "Only `name` is needed. `team` is the caller's own unless given.",
            requestBody =
                    @RequestBody(
                            required = true,
                            content =
                                    @Content(
                                            mediaType = MediaType.APPLICATION_JSON_VALUE,
                                            examples =
                                                    @ExampleObject(
                                                            "{\"name\": \"Shed 2\", \"client\": \"Client A\", \"rules\": \"2024\"}"))))
    @PostMapping
    @ResponseStatus(HttpStatus.CREATED)
    ProjectAnswer create(Person person, HttpServletRequest request) throws IOException {
        List<FieldError> errors = new ArrayList<>();
        FieldReader fields = new FieldReader(ApiInput.body(request), "", errors);
        ProjectDetails details = ProjectDetails.named("").changedBy(fields);
        String team = fields.text("team", ProjectDetails.LONGEST_TEXT);
        fields.rejectUnknown();
        InvalidInputException.throwIfAny(errors);
        return json(projects.create(person, Projects.teamOrOwn(person, team), details));
    }

    @Operation(summary = "List the projects of the caller's teams, the last changed first")
    @GetMapping
    ProjectList list(Person person) {
        List<Project> live = projects.of(person).stream()
                .filter(project -> !project.deleted())
                .toList();
        Map<UUID, VerdictChanges.Unread> unread = changes.unread(live);
        return new ProjectList(live.stream()
                .map(project -> json(project, unread.get(project.id())))
                .toList());
    }

    @Operation(summary = "Read a project")
    @GetMapping("/{id}")
    ProjectAnswer read(Person person, @PathVariable String id) {
        return json(projects.require(person, id, Role.VIEWER));
    }

    @Operation(
            summary = "Change a project's details",
            description = "Fields left out keep their values. A `version` that is not the current one answers 409.",
            requestBody =
                    @RequestBody(
                            required = true,
                            content =
                                    @Content(
                                            mediaType = MediaType.APPLICATION_JSON_VALUE,
                                            examples = @ExampleObject("{\"version\": 1, \"site\": \"Site A\"}"))))
    @PutMapping("/{id}")
    ProjectAnswer update(Person person, @PathVariable String id, HttpServletRequest request) throws IOException {
        Project project = projects.require(person, id, Role.ENGINEER);
        List<FieldError> errors = new ArrayList<>();
        FieldReader fields = new FieldReader(ApiInput.body(request), "", errors);
        int version = ApiInput.version(fields);
        ProjectDetails details = project.details().changedBy(fields);
        fields.rejectUnknown();
        InvalidInputException.throwIfAny(errors);
        return json(projects.updateDetails(project, version, details));
    }

    @Operation(summary = "Delete a project", description = "It can be restored.")
    @DeleteMapping("/{id}")
    @ResponseStatus(HttpStatus.NO_CONTENT)
    void delete(Person person, @PathVariable String id) {
        projects.delete(projects.require(person, id, Role.ENGINEER));
    }

    @Operation(summary = "Restore a deleted project")
    @PostMapping("/{id}/restore")
    ProjectAnswer restore(Person person, @PathVariable String id) {
        return json(projects.restore(person, id));
    }

    private ProjectAnswer json(Project project) {
        return json(project, changes.unread(project).orElse(null));
    }

    private static ProjectAnswer json(Project project, VerdictChanges.@Nullable Unread unread) {
        ProjectDetails details = project.details();
        return new ProjectAnswer(
                project.id(),
                project.team().id(),
                project.version(),
                project.memberCount(),
                details.name(),
                details.client(),
                details.site(),
                details.engineer(),
                details.crea(),
                details.art(),
                details.rules().key(),
                details.steel(),
                details.boltGrade().key(),
                details.boltSize().name(),
                unread == null ? 0 : unread.members());
    }
}
