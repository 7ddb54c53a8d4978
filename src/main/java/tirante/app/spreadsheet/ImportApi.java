package tirante.app.spreadsheet;

import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.Parameter;
import io.swagger.v3.oas.annotations.enums.ParameterIn;
import io.swagger.v3.oas.annotations.media.Content;
import io.swagger.v3.oas.annotations.parameters.RequestBody;
import io.swagger.v3.oas.annotations.tags.Tag;
import jakarta.servlet.http.HttpServletRequest;
import java.io.IOException;
import java.io.InputStream;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.springframework.http.MediaType;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RestController;
import org.springframework.web.multipart.MultipartFile;
import org.springframework.web.multipart.MultipartHttpServletRequest;
import tirante.app.account.Person;
import tirante.app.account.team.Role;
import tirante.app.project.Project;
import tirante.app.project.Projects;
import tirante.app.project.batch.Batch;
import tirante.app.project.job.LongWork;
import tirante.app.spreadsheet.column.Answers;
import tirante.app.spreadsheet.plan.Plan;
import tirante.app.spreadsheet.table.FileLimits;
import tirante.app.web.RequestBodies;
import tirante.app.web.SpoolFile;
import tirante.engine.text.FieldError;
import tirante.engine.text.InvalidInputException;
import tirante.engine.text.Language;

/** Imports a file in one request, with no preview. */
@RestController
@Tag(name = "Spreadsheets")
class ImportApi {
    private final Projects projects;
    private final Imports imports;
    private final LongWork longWork;

    /**
     * What an import did.
     *
     * @param url the page that can undo it, unless nothing changed
     */
    record Imported(
            int created,
            int updated,
            int unchanged,
            List<String> warnings,
            List<String> notes,
            @Nullable String url) {}

    ImportApi(Projects projects, Imports imports, LongWork longWork) {
        this.projects = projects;
        this.imports = imports;
        this.longWork = longWork;
    }

    @Operation(
            summary = "Import a member list or a force table",
            description =
                    "The body is the CSV, TSV or XLSX file, whatever its Content-Type. A bad row or an open question"
                            + " gives 422 and saves nothing. The `field` of a question is the query parameter that settles it:"
                            + " one of those below, `column.F` (what column F holds), `unit.F`, `case.CP` (its category), or `bar.12` (the member of bar 12).",
            parameters = {
                @Parameter(
                        in = ParameterIn.QUERY,
                        name = Answers.SHEET,
                        description = "The name of the workbook's sheet"),
                @Parameter(
                        in = ParameterIn.QUERY,
                        name = Answers.HEADING_ROW,
                        description = "The heading's row; 0 for none"),
                @Parameter(in = ParameterIn.QUERY, name = Answers.KIND, description = "`members` or `forces`"),
                @Parameter(in = ParameterIn.QUERY, name = Answers.DECIMAL, description = "`comma` or `point`"),
                @Parameter(in = ParameterIn.QUERY, name = Answers.TENSION, description = "`positive` or `negative`"),
                @Parameter(in = ParameterIn.QUERY, name = Answers.FORCES, description = "`characteristic` or `design`"),
                @Parameter(
                        in = ParameterIn.QUERY,
                        name = Answers.ENVELOPE,
                        description = "`add` keeps the forces that members already have"),
                @Parameter(
                        in = ParameterIn.QUERY,
                        name = Answers.DETAILING,
                        description = "`customary` fills in the details that the list lacks"),
                @Parameter(in = ParameterIn.QUERY, name = Answers.CASES, description = "`all` or `combinations`"),
                @Parameter(in = ParameterIn.QUERY, name = Answers.UNMATCHED, description = "`skip` or `create`"),
                @Parameter(
                        in = ParameterIn.QUERY,
                        name = Answers.FAMILY,
                        description = "Of created bars, as `double-angle`"),
                @Parameter(
                        in = ParameterIn.QUERY,
                        name = Answers.CONNECTION,
                        description =
                                "Of created bars, as `bolted`. With `detailing`, also of listed members that have none"),
                @Parameter(in = ParameterIn.QUERY, name = Answers.LENGTH, description = "Of created bars, in mm")
            },
            requestBody =
                    @RequestBody(
                            required = true,
                            content = @Content(mediaType = MediaType.APPLICATION_OCTET_STREAM_VALUE)))
    @PostMapping("/api/v1/projects/{id}/imports")
    Imported receive(Person person, @PathVariable String id, HttpServletRequest request, Locale locale)
            throws IOException {
        Project project = projects.require(person, id, Role.ENGINEER);
        Imports.Result result;
        try (SpoolFile file = body(request)) {
            Answers answers = answers(request);
            result = longWork.run(person, () -> imports.importFile(project, person, file.read(), answers));
        }
        Plan plan = result.plan();
        Batch batch = result.batch();
        return new Imported(
                plan.count(Plan.Effect.CREATE),
                plan.count(Plan.Effect.UPDATE),
                plan.count(Plan.Effect.LEAVE),
                plan.findings().warnings(Language.of(locale)),
                plan.findings().notes(Language.of(locale)),
                batch == null ? null : batch.address());
    }

    private static SpoolFile body(HttpServletRequest request) throws IOException {
        if (request instanceof MultipartHttpServletRequest form
                && form.getFileMap().size() == 1) {
            MultipartFile file = form.getFileMap().values().iterator().next();
            if (file.getSize() > FileLimits.BYTES) {
                throw RequestBodies.tooLarge(FileLimits.BYTES);
            }
            try (InputStream content = file.getInputStream()) {
                return SpoolFile.of(content::transferTo);
            }
        }
        return RequestBodies.spool(request, FileLimits.BYTES);
    }

    /** Reads the answers. An unknown name is refused, since a misspelt {@code tension} could reverse every force. */
    private static Answers answers(HttpServletRequest request) {
        Map<String, String> query = new LinkedHashMap<>();
        request.getParameterMap().forEach((name, values) -> query.put(name, values[0]));
        InvalidInputException.throwIfAny(query.keySet().stream()
                .filter(name -> !Answers.isName(name))
                .map(name -> FieldError.of(name, "error.unknown-field"))
                .toList());
        return Answers.NONE.with(query);
    }
}
