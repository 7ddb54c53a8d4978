package tirante.app.project.resize;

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
import java.util.Locale;
import java.util.Objects;
import org.springframework.http.MediaType;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RestController;
import tirante.app.account.Person;
import tirante.app.account.team.Role;
import tirante.app.project.Progress;
import tirante.app.project.Project;
import tirante.app.project.Projects;
import tirante.app.project.batch.Batch;
import tirante.app.project.batch.Batches;
import tirante.app.project.job.LongWork;
import tirante.app.project.member.Overviews;
import tirante.app.project.member.Selection;
import tirante.app.web.RequestBodies;
import tirante.engine.design.DesignLimits;
import tirante.engine.member.Limits;
import tirante.engine.member.document.FieldReader;
import tirante.engine.member.document.MemberDocument;
import tirante.engine.text.FieldError;
import tirante.engine.text.InvalidInputException;
import tirante.engine.text.Language;
import tools.jackson.databind.node.JsonNodeFactory;

/** Resizes a whole project over the API, with no preview. */
@RestController
@Tag(name = "Projects")
class ResizeApi {

    private final Projects projects;
    private final Overviews overviews;
    private final Resizes resizes;
    private final Batches batches;
    private final LongWork longWork;

    record Resized(
            int changed,

            @Schema(description = "The mass of all the project's members, in kg")
            double massBefore,

            double massAfter,

            @Schema(description = "The page that can undo the resize, or the member list if nothing changed")
            String url,

            List<Resizes.LeftOut> leftOut) {}

    ResizeApi(Projects projects, Overviews overviews, Resizes resizes, Batches batches, LongWork longWork) {
        this.projects = projects;
        this.overviews = overviews;
        this.resizes = resizes;
        this.batches = batches;
        this.longWork = longWork;
    }

    @Operation(
            summary = "Resize a project's members, and apply the result",
            description =
                    "`byGroup` gives each group one section. `limits` are those of a design. Bolts keep their sizes unless"
                            + " `limits.boltSizes` is given. Members with no proposal stay as they are, and are listed in `leftOut`.",
            requestBody =
                    @RequestBody(
                            content =
                                    @Content(
                                            mediaType = MediaType.APPLICATION_JSON_VALUE,
                                            examples =
                                                    @ExampleObject(
                                                            "{\"byGroup\": true, \"limits\": {\"stock\": \"common\"}}"))))
    @PostMapping("/api/v1/projects/{id}/resize")
    Resized resize(Person person, @PathVariable String id, HttpServletRequest request, Locale locale)
            throws IOException {
        Project project = projects.require(person, id, Role.ENGINEER);
        Resizing.Options options = optionsIn(RequestBodies.read(request, Limits.DOCUMENT_BYTES));
        Language language = Language.of(locale);
        return longWork.run(person, () -> {
            Resizing.Outcome outcome = resizes.workOut(project, Selection.EVERYTHING, options, Progress.NONE);
            List<Resizes.LeftOut> leftOut = outcome.unsolved().stream()
                    .map(member -> new Resizes.LeftOut(member.mark(), Resizes.reason(member, language)))
                    .toList();
            double before = overviews.of(project, language).mass();
            if (outcome.changes().isEmpty()) {
                return new Resized(0, before, before, project.address(), leftOut);
            }
            Batch batch = batches.apply(project, person, Batch.Kind.RESIZE, outcome.changes(), Progress.NONE);
            return new Resized(
                    batch.effect().size(),
                    before,
                    overviews.of(project, language).mass(),
                    batch.address(),
                    leftOut);
        });
    }

    private static Resizing.Options optionsIn(byte[] body) {
        List<FieldError> errors = new ArrayList<>();
        FieldReader fields = new FieldReader(
                body.length == 0 ? JsonNodeFactory.instance.objectNode() : MemberDocument.parse(body), "", errors);
        boolean byGroup = fields.flag("byGroup", false);
        DesignLimits limits =
                Objects.requireNonNullElse(fields.object("limits", DesignLimits::read), DesignLimits.NONE);
        fields.rejectUnknown();
        InvalidInputException.throwIfAny(errors);
        return new Resizing.Options(limits, limits.boltSizes().isEmpty(), byGroup, null);
    }
}
