package tirante.app.project.review;

import com.fasterxml.jackson.annotation.JsonInclude;
import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.media.Content;
import io.swagger.v3.oas.annotations.media.ExampleObject;
import io.swagger.v3.oas.annotations.parameters.RequestBody;
import io.swagger.v3.oas.annotations.tags.Tag;
import jakarta.servlet.http.HttpServletRequest;
import java.io.IOException;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpStatus;
import org.springframework.http.MediaType;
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
import tirante.app.storage.Paging;
import tirante.app.web.RequestBodies;
import tirante.engine.member.document.FieldReader;
import tirante.engine.member.document.MemberDocument;
import tirante.engine.text.FieldError;
import tirante.engine.text.InvalidInputException;

@RestController
@RequestMapping("/api/v1/projects/{id}/review")
@Tag(name = "Projects")
class ReviewApi {
    private static final int BODY_BYTES = 32 * 1024;
    private static final int PAGE_SIZE = 100;
    private static final int LONGEST_ID = 40;

    private final Projects projects;
    private final Reviews reviews;

    @JsonInclude(JsonInclude.Include.NON_NULL)
    record ReviewItem(
            String kind,
            @Nullable UUID member,
            @Nullable String mark,
            String by,
            Instant at,
            String text,
            boolean imported) {}

    record ReviewAnswer(
            String stage,
            String state,
            List<String> authors,
            List<String> approvedBy,
            long total,
            int page,
            List<ReviewItem> items) {}

    ReviewApi(Projects projects, Reviews reviews) {
        this.projects = projects;
        this.reviews = reviews;
    }

    @Operation(
            summary = "Where the project's review stands",
            description = "Entries come the newest first, 100 to a `page`.")
    @GetMapping
    ReviewAnswer read(Person person, @PathVariable String id, @RequestParam(defaultValue = "0") int page) {
        Project project = projects.require(person, id, Role.VIEWER);
        return json(project, reviews.status(project), page);
    }

    @Operation(
            summary = "Ask for a check, comment, approve or send back",
            description =
                    "`kind` is `request`, `comment`, `approval` or `return`. A comment may name a `member`."
                            + " An approval needs the `state` that was read, and answers 409 if the project has changed or is the caller's own work.",
            requestBody =
                    @RequestBody(
                            required = true,
                            content =
                                    @Content(
                                            mediaType = MediaType.APPLICATION_JSON_VALUE,
                                            examples =
                                                    @ExampleObject(
                                                            "{\"kind\": \"comment\", \"text\": \"Confirm the wind load.\"}"))))
    @PostMapping
    @ResponseStatus(HttpStatus.CREATED)
    ReviewAnswer take(Person person, @PathVariable String id, HttpServletRequest request) throws IOException {
        Project project = projects.require(person, id, Role.ENGINEER);
        List<FieldError> errors = new ArrayList<>();
        FieldReader fields = new FieldReader(MemberDocument.parse(RequestBodies.read(request, BODY_BYTES)), "", errors);
        fields.require("kind");
        ReviewEntry.Kind kind = fields.choice("kind", ReviewEntry.Kind.values());
        if (kind == ReviewEntry.Kind.APPROVAL) {
            fields.require("state");
        }
        String text = ReviewEntry.remarkIn(fields);
        String member = Objects.requireNonNullElse(fields.text("member", LONGEST_ID), "");
        String state = Objects.requireNonNullElse(fields.text("state", LONGEST_ID), "");
        fields.rejectUnknown();
        if (kind == null || !errors.isEmpty()) {
            throw new InvalidInputException(errors);
        }
        return json(project, reviews.take(project, person, new Reviews.Step(kind, text, member, state)), 0);
    }

    private ReviewAnswer json(Project project, ReviewStatus status, int page) {
        Paging paging = new Paging(Math.max(0, page), PAGE_SIZE, reviews.count(project));
        return new ReviewAnswer(
                status.stage().key(),
                status.state(),
                List.copyOf(status.authors().values()),
                status.approvals().stream().map(ReviewEntry::author).toList(),
                paging.total(),
                paging.page(),
                reviews.page(project, paging, true).stream()
                        .map(entry -> new ReviewItem(
                                entry.kind().key(),
                                entry.member(),
                                entry.member() == null ? null : entry.mark(),
                                entry.author(),
                                entry.madeAt(),
                                entry.remark(),
                                entry.imported()))
                        .toList());
    }
}
