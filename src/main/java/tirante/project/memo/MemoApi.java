package tirante.project.memo;

import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.tags.Tag;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.springframework.http.HttpStatus;
import org.springframework.util.LinkedMultiValueMap;
import org.springframework.util.MultiValueMap;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.bind.annotation.RestController;
import tirante.account.Person;
import tirante.account.Role;
import tirante.project.Progress;
import tirante.project.Project;
import tirante.project.Projects;
import tools.jackson.databind.node.ObjectNode;

@RestController
@RequestMapping("/api/v1/projects/{id}")
@Tag(name = "Projects")
class MemoApi {
    private static final String OPTIONS = "`detail` is `full` or `summary`, and `units` `cm` or `mm`. `member` (an id,"
            + " repeatable), or `q` and `verdict`, narrow it to a selection. The language is that of `Accept-Language`.";

    private final Projects projects;
    private final ProjectMemos memos;
    private final Revisions revisions;

    MemoApi(Projects projects, ProjectMemos memos, Revisions revisions) {
        this.projects = projects;
        this.memos = memos;
        this.revisions = revisions;
    }

    @Operation(summary = "The project's memo, as one HTML file", description = OPTIONS)
    @GetMapping("/memo")
    void memo(
            Person person,
            @PathVariable String id,
            HttpServletRequest request,
            Locale locale,
            HttpServletResponse response)
            throws IOException {
        Project project = projects.require(person, id, Role.VIEWER);
        memos.sendDraft(project, MemoRequest.of(parameters(request), locale), false, response);
    }

    @Operation(summary = "List the issued revisions, R0 first")
    @GetMapping("/revisions")
    Map<String, List<ObjectNode>> list(Person person, @PathVariable String id) {
        return Map.of(
                "items",
                revisions.of(projects.require(person, id, Role.VIEWER)).stream()
                        .map(MemoApi::json)
                        .toList());
    }

    @Operation(summary = "Issue the next revision", description = "`note` describes it. " + OPTIONS)
    @PostMapping("/revisions")
    @ResponseStatus(HttpStatus.CREATED)
    ObjectNode issue(
            Person person,
            @PathVariable String id,
            @RequestParam(defaultValue = "") String note,
            HttpServletRequest request,
            Locale locale)
            throws IOException {
        Project project = projects.require(person, id, Role.ENGINEER);
        MemoRequest memo = MemoRequest.of(parameters(request), locale);
        return json(revisions.issue(
                project, person, revisions.nextNumber(project), Revision.validNote(note), memo, Progress.NONE));
    }

    @Operation(summary = "The frozen memo of a revision")
    @GetMapping("/revisions/{number}/memo")
    void issued(Person person, @PathVariable String id, @PathVariable String number, HttpServletResponse response)
            throws IOException {
        revisions.send(projects.require(person, id, Role.VIEWER), number, false, response);
    }

    @Operation(
            summary = "Mark a revision as checked",
            description = "409 for its issuer, for a second check, and for an imported revision.")
    @PostMapping("/revisions/{number}/check")
    ObjectNode check(Person person, @PathVariable String id, @PathVariable String number) {
        return json(revisions.markChecked(projects.require(person, id, Role.ENGINEER), person, number));
    }

    private static MultiValueMap<String, String> parameters(HttpServletRequest request) {
        MultiValueMap<String, String> parameters = new LinkedMultiValueMap<>();
        request.getParameterMap().forEach((name, values) -> parameters.put(name, List.of(values)));
        return parameters;
    }

    private static ObjectNode json(Revision revision) {
        ObjectNode json = revision.facts().put("imported", revision.imported());
        // What a file says stands apart, so that no client takes it for what happened here.
        revision.putSignatures(revision.imported() ? json.putObject("claimed") : json);
        return json;
    }
}
