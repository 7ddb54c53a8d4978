package tirante.app.project.memo;

import com.fasterxml.jackson.annotation.JsonInclude;
import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.tags.Tag;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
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
import tirante.app.account.Person;
import tirante.app.account.team.Role;
import tirante.app.project.Progress;
import tirante.app.project.Project;
import tirante.app.project.Projects;
import tirante.app.project.job.LongWork;

@RestController
@RequestMapping("/api/v1/projects/{id}")
@Tag(name = "Projects")
class MemoApi {
    private static final String OPTIONS =
            "`detail` is `full`, `summary` or `grouped`, and `units` `cm` or `mm`. `member` (an id,"
                    + " repeatable), or `q`, `verdict` and `warnings`, narrow it to a selection."
                    + " The language is that of `Accept-Language`.";

    private final Projects projects;
    private final ProjectMemos memos;
    private final Revisions revisions;
    private final LongWork longWork;

    /** A revision. An imported one has its signatures in {@code claimed}, so that no client takes them as verified. */
    @JsonInclude(JsonInclude.Include.NON_NULL)
    record RevisionAnswer(
            int number,
            String note,
            int members,
            boolean wholeProject,
            int engineVersion,
            long bytes,
            String sha256,
            Revision.@Nullable Signature issued,
            Revision.@Nullable Signature checked,
            @Nullable Signatures claimed) {}

    @JsonInclude(JsonInclude.Include.NON_NULL)
    record Signatures(Revision.Signature issued, Revision.@Nullable Signature checked) {}

    record RevisionList(List<RevisionAnswer> items) {}

    MemoApi(Projects projects, ProjectMemos memos, Revisions revisions, LongWork longWork) {
        this.projects = projects;
        this.memos = memos;
        this.revisions = revisions;
        this.longWork = longWork;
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
        memos.sendDraft(project, person, MemoRequest.of(parameters(request), locale), false, response);
    }

    @Operation(summary = "List the issued revisions, R0 first")
    @GetMapping("/revisions")
    RevisionList list(Person person, @PathVariable String id) {
        return new RevisionList(revisions.of(projects.require(person, id, Role.VIEWER)).stream()
                .map(MemoApi::json)
                .toList());
    }

    @Operation(summary = "Issue the next revision", description = "`note` describes it. " + OPTIONS)
    @PostMapping("/revisions")
    @ResponseStatus(HttpStatus.CREATED)
    RevisionAnswer issue(
            Person person,
            @PathVariable String id,
            @RequestParam(defaultValue = "") String note,
            HttpServletRequest request,
            Locale locale)
            throws IOException {
        Project project = projects.require(person, id, Role.ENGINEER);
        MemoRequest memo = MemoRequest.of(parameters(request), locale);
        String description = Revision.validNote(note);
        return json(
                longWork.run(person, () -> revisions.issue(project, person, null, description, memo, Progress.NONE)));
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
    RevisionAnswer check(Person person, @PathVariable String id, @PathVariable String number) {
        return json(revisions.markChecked(projects.require(person, id, Role.ENGINEER), person, number));
    }

    private static MultiValueMap<String, String> parameters(HttpServletRequest request) {
        MultiValueMap<String, String> parameters = new LinkedMultiValueMap<>();
        request.getParameterMap().forEach((name, values) -> parameters.put(name, List.of(values)));
        return parameters;
    }

    private static RevisionAnswer json(Revision revision) {
        Signatures signatures = new Signatures(revision.issue(), revision.check());
        boolean imported = revision.imported();
        return new RevisionAnswer(
                revision.number(),
                revision.note(),
                revision.memberCount(),
                revision.wholeProject(),
                revision.engineVersion(),
                revision.byteCount(),
                revision.sha256(),
                imported ? null : revision.issue(),
                imported ? null : revision.check(),
                imported ? signatures : null);
    }
}
