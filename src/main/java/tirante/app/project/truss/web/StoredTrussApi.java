package tirante.app.project.truss.web;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonUnwrapped;
import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.media.Content;
import io.swagger.v3.oas.annotations.media.ExampleObject;
import io.swagger.v3.oas.annotations.media.Schema;
import io.swagger.v3.oas.annotations.parameters.RequestBody;
import io.swagger.v3.oas.annotations.tags.Tag;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.time.Instant;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.UUID;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpStatus;
import org.springframework.http.MediaType;
import org.springframework.web.bind.annotation.DeleteMapping;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.PutMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.bind.annotation.RestController;
import tirante.app.account.Person;
import tirante.app.account.team.Role;
import tirante.app.calculator.design.SearchGate;
import tirante.app.project.Marks;
import tirante.app.project.Project;
import tirante.app.project.Projects;
import tirante.app.project.truss.ListedTruss;
import tirante.app.project.truss.PreparedTruss;
import tirante.app.project.truss.TrussContent;
import tirante.app.project.truss.TrussEdits;
import tirante.app.project.truss.TrussVersion;
import tirante.app.project.truss.Trusses;
import tirante.app.storage.Uuids;
import tirante.app.truss.api.TrussSchemas;
import tirante.app.web.RefusedException;
import tirante.app.web.RequestBodies;
import tirante.engine.member.document.FieldReader;
import tirante.engine.member.document.MemberDocument;
import tirante.engine.sheet.Verdict;
import tirante.engine.text.FieldError;
import tirante.engine.text.InvalidInputException;
import tirante.engine.text.Language;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

@RestController
@RequestMapping("/api/v1/projects/{id}/trusses")
@Tag(name = "Projects")
class StoredTrussApi {
    private static final String EXAMPLE = "\"mark\": \"T1\", \"quantity\": 6, \"truss\": " + TrussSchemas.EXAMPLE;

    private final Projects projects;
    private final Trusses trusses;
    private final TrussEdits edits;
    private final SearchGate gate;

    @JsonInclude(JsonInclude.Include.NON_NULL)
    record TrussItem(
            UUID id,
            String mark,
            int quantity,
            int version,
            boolean deleted,

            @Schema(description = "Of the whole truss, which can fail while all its bars pass") @Nullable
            String verdict,

            @Schema(description = "The verdict that an upgrade changed, until the truss is next saved") @Nullable
            String verdictBefore,

            List<String> remarks,

            @Schema(description = "Of one truss, in kg") @Nullable
            Double mass) {}

    record TrussList(List<TrussItem> items) {}

    record TrussAnswer(
            @JsonUnwrapped TrussItem item,
            List<String> notes,
            @Schema(ref = TrussSchemas.TRUSS) JsonNode truss,

            @Schema(description = "The id of each bar's member, by the bar's mark")
            Map<String, UUID> members) {}

    record TrussVersionAnswer(
            int version,
            String event,
            String by,
            Instant at,
            boolean imported,
            String mark,
            int quantity,
            List<String> notes,
            @Schema(ref = TrussSchemas.TRUSS) JsonNode truss) {}

    StoredTrussApi(Projects projects, Trusses trusses, TrussEdits edits, SearchGate gate) {
        this.projects = projects;
        this.trusses = trusses;
        this.edits = edits;
        this.gate = gate;
    }

    @Operation(
            summary = "Add a truss",
            description = "Its bars become members, whose marks begin with its own. Only `truss` is needed, and without"
                    + " `rules` it takes the project's. `notes` are printed in memos.",
            requestBody =
                    @RequestBody(
                            required = true,
                            content =
                                    @Content(
                                            mediaType = MediaType.APPLICATION_JSON_VALUE,
                                            examples = @ExampleObject("{" + EXAMPLE + "}"))))
    @PostMapping
    @ResponseStatus(HttpStatus.CREATED)
    TrussAnswer addTruss(
            Person person,
            @PathVariable String id,
            HttpServletRequest request,
            HttpServletResponse response,
            Locale locale)
            throws IOException {
        Project project = projects.require(person, id, Role.ENGINEER);
        TrussContent content = read(request, TrussContent.marked(trusses.nextMark(project))::changedBy);
        return answer(edits.add(project, person, prepare(project, content, request, response)), locale);
    }

    @Operation(summary = "List the trusses by mark", description = "`deleted=true` lists the deleted ones.")
    @GetMapping
    TrussList listTrusses(
            Person person,
            @PathVariable String id,
            @RequestParam(defaultValue = "false") boolean deleted,
            Locale locale) {
        Project project = projects.require(person, id, Role.VIEWER);
        Stream<ListedTruss> listed =
                deleted ? trusses.everIn(project).stream().filter(ListedTruss::deleted) : trusses.of(project).stream();
        return new TrussList(listed.map(truss -> item(truss, locale)).toList());
    }

    @Operation(summary = "Read a truss", description = "`POST /truss` gives the whole result of its document.")
    @GetMapping("/{truss}")
    TrussAnswer readTruss(Person person, @PathVariable String id, @PathVariable String truss, Locale locale) {
        return answer(live(projects.require(person, id, Role.VIEWER), truss), locale);
    }

    @Operation(
            summary = "Read a version of a truss",
            description = "Versions count from 1, and a deleted truss keeps them.")
    @GetMapping("/{truss}/versions/{number}")
    TrussVersionAnswer readTrussVersion(
            Person person, @PathVariable String id, @PathVariable String truss, @PathVariable String number) {
        TrussVersion version = trusses.version(
                trusses.require(projects.require(person, id, Role.VIEWER), truss), Uuids.number(number));
        TrussContent content = version.content();
        return new TrussVersionAnswer(
                version.version(),
                version.event().key(),
                version.author(),
                version.madeAt(),
                version.imported(),
                content.mark(),
                content.quantity(),
                content.notes(),
                content.document());
    }

    @Operation(
            summary = "Replace a truss",
            description =
                    "Its members follow. A `version` that is not the current one answers 409. `mark`, `quantity` and `notes` stay unless given.",
            requestBody =
                    @RequestBody(
                            required = true,
                            content =
                                    @Content(
                                            mediaType = MediaType.APPLICATION_JSON_VALUE,
                                            examples = @ExampleObject("{\"version\": 1, " + EXAMPLE + "}"))))
    @PutMapping("/{truss}")
    TrussAnswer updateTruss(
            Person person,
            @PathVariable String id,
            @PathVariable String truss,
            HttpServletRequest request,
            HttpServletResponse response,
            Locale locale)
            throws IOException {
        record Edit(int version, TrussContent content) {}
        Project project = projects.require(person, id, Role.ENGINEER);
        ListedTruss stored = live(project, truss);
        Edit edit = read(
                request,
                fields -> new Edit(version(fields), trusses.content(stored).changedBy(fields)));
        return answer(
                edits.update(project, person, stored, edit.version, prepare(project, edit.content, request, response)),
                locale);
    }

    @Operation(
            summary = "Delete a truss, with its members",
            description = "It can be restored. A `version`, if given, must be the current one, or the answer is 409.")
    @DeleteMapping("/{truss}")
    @ResponseStatus(HttpStatus.NO_CONTENT)
    void deleteTruss(
            Person person,
            @PathVariable String id,
            @PathVariable String truss,
            @RequestParam(required = false) @Nullable Integer version) {
        Project project = projects.require(person, id, Role.ENGINEER);
        ListedTruss stored = live(project, truss);
        edits.delete(project, person, stored, version == null ? stored.version() : version);
    }

    @Operation(
            summary = "Restore a deleted truss, or an earlier version",
            description =
                    "`version` is the current one, and `to` the one to go back to, which is the last unless given.",
            requestBody =
                    @RequestBody(
                            required = true,
                            content =
                                    @Content(
                                            mediaType = MediaType.APPLICATION_JSON_VALUE,
                                            examples = @ExampleObject("{\"version\": 2, \"to\": 1}"))))
    @PostMapping("/{truss}/restore")
    TrussAnswer restoreTruss(
            Person person,
            @PathVariable String id,
            @PathVariable String truss,
            HttpServletRequest request,
            HttpServletResponse response,
            Locale locale)
            throws IOException {
        record Restoring(int version, int to) {}
        Project project = projects.require(person, id, Role.ENGINEER);
        ListedTruss stored = trusses.require(project, truss);
        Restoring asked = read(
                request,
                fields -> new Restoring(
                        version(fields),
                        Objects.requireNonNullElse(fields.integer("to", 1, stored.version()), stored.version())));
        PreparedTruss wanted = gate.run(request, response, () -> edits.prepareRestoring(project, stored, asked.to));
        return answer(edits.restore(project, person, stored, asked.version, wanted), locale);
    }

    private ListedTruss live(Project project, String id) {
        ListedTruss truss = trusses.require(project, id);
        if (truss.deleted()) {
            throw RefusedException.notFound();
        }
        return truss;
    }

    private static <T> T read(HttpServletRequest request, Function<FieldReader, T> reader) throws IOException {
        List<FieldError> errors = new ArrayList<>();
        FieldReader fields =
                new FieldReader(MemberDocument.parse(RequestBodies.read(request, TrussContent.MOST_BYTES)), "", errors);
        T read = reader.apply(fields);
        fields.rejectUnknown();
        InvalidInputException.throwIfAny(errors);
        return read;
    }

    private static int version(FieldReader fields) {
        fields.require("version");
        return Objects.requireNonNullElse(fields.integer("version", 1, Integer.MAX_VALUE), 0);
    }

    private PreparedTruss prepare(
            Project project, TrussContent content, HttpServletRequest request, HttpServletResponse response) {
        if (content.document() instanceof ObjectNode document && !document.hasNonNull("rules")) {
            document.put("rules", project.details().rules().key());
        }
        return gate.run(request, response, () -> PreparedTruss.of(content));
    }

    private TrussAnswer answer(ListedTruss truss, Locale locale) {
        TrussContent content = trusses.content(truss);
        Map<String, UUID> linked = trusses.members(truss.id());
        Map<String, UUID> members = new LinkedHashMap<>();
        for (JsonNode bar : content.document().path("bars")) {
            String mark = bar.path("mark").asString("");
            Optional.ofNullable(linked.get(Marks.key(mark))).ifPresent(member -> members.put(mark, member));
        }
        return new TrussAnswer(item(truss, locale), content.notes(), content.document(), members);
    }

    private static TrussItem item(ListedTruss truss, Locale locale) {
        Verdict before = truss.verdictBefore();
        return new TrussItem(
                truss.id(),
                truss.mark(),
                truss.quantity(),
                truss.version(),
                truss.deleted(),
                truss.deleted() ? null : truss.verdict().key(),
                before == null ? null : before.key(),
                truss.remarks().in(Language.of(locale)),
                truss.mass());
    }
}
