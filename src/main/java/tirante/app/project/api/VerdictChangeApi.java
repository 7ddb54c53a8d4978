package tirante.app.project.api;

import com.fasterxml.jackson.annotation.JsonInclude;
import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.media.Schema;
import io.swagger.v3.oas.annotations.tags.Tag;
import java.time.Instant;
import java.util.List;
import java.util.Locale;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpStatus;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.bind.annotation.RestController;
import tirante.app.account.Person;
import tirante.app.account.team.Role;
import tirante.app.project.Project;
import tirante.app.project.Projects;
import tirante.app.project.member.ListedMember;
import tirante.app.project.memo.Revision;
import tirante.app.project.recheck.VerdictChange;
import tirante.app.project.recheck.VerdictChanges;
import tirante.app.storage.Paging;
import tirante.app.storage.Sql;
import tirante.engine.text.Language;

@RestController
@RequestMapping("/api/v1/projects/{id}/verdict-changes")
@Tag(name = "Projects")
class VerdictChangeApi {

    private final Projects projects;
    private final VerdictChanges changes;

    @JsonInclude(JsonInclude.Include.NON_NULL)
    record VerdictChangeAnswer(
            UUID member,
            String mark,

            @Schema(description = "The version of the member that `before` and `after` are of")
            int version,

            String before,
            String after,
            List<String> reasons,

            @Schema(description = "The numbers of the issued revisions that print `before`")
            List<Integer> revisions,

            boolean editedSince,
            boolean deleted,

            @Schema(description = "The verdict of the member as it is now")
            String current,

            Instant foundAt,
            Revision.@Nullable Signature read) {}

    record VerdictChangePage(long total, int page, int size, List<VerdictChangeAnswer> items) {}

    VerdictChangeApi(Projects projects, VerdictChanges changes) {
        this.projects = projects;
        this.changes = changes;
    }

    @Operation(
            summary = "List the verdicts that upgrades of Tirante have changed",
            description = "The unread ones come first. Pages count from 0 and hold up to 500.")
    @GetMapping
    VerdictChangePage listVerdictChanges(
            Person person,
            @PathVariable String id,
            @RequestParam(defaultValue = "0") String page,
            @RequestParam(defaultValue = "100") String size,
            Locale locale) {
        Project project = projects.require(person, id, Role.VIEWER);
        Paging paging = ApiInput.paging(page, size, changes.count(project));
        return new VerdictChangePage(
                paging.total(),
                paging.page(),
                paging.size(),
                paging.offset() >= paging.total()
                        ? List.of()
                        : changes.page(project, paging).stream()
                                .map(change -> json(change, Language.of(locale)))
                                .toList());
    }

    @Operation(summary = "Mark the changed verdicts as read", description = "They stay in the list.")
    @PostMapping("/read")
    @ResponseStatus(HttpStatus.NO_CONTENT)
    void markRead(Person person, @PathVariable String id) {
        changes.markRead(projects.require(person, id, Role.ENGINEER), person, Sql.now());
    }

    private static VerdictChangeAnswer json(VerdictChange change, Language language) {
        ListedMember member = change.member();
        return new VerdictChangeAnswer(
                member.id(),
                member.mark(),
                change.version(),
                change.before().key(),
                change.after().key(),
                change.reasons().in(language),
                change.revisions(),
                change.editedSince(),
                member.deleted(),
                member.summary().memberStatus().key(),
                change.foundAt(),
                change.read());
    }
}
