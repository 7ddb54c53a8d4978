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
import java.util.Locale;
import java.util.Objects;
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
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.bind.annotation.RestController;
import tirante.app.account.Person;
import tirante.app.account.team.Role;
import tirante.app.calculator.api.OpenApiSchemas;
import tirante.app.project.Marks;
import tirante.app.project.Project;
import tirante.app.project.Projects;
import tirante.app.project.member.Change;
import tirante.app.project.member.CheckedMember;
import tirante.app.project.member.MemberEdits;
import tirante.app.project.member.MemberFilter;
import tirante.app.project.member.MemberOrder;
import tirante.app.project.member.MemberStatus;
import tirante.app.project.member.Members;
import tirante.app.project.member.StoredMember;
import tirante.app.storage.Paging;
import tirante.engine.member.RuleSet;
import tirante.engine.member.document.FieldReader;
import tirante.engine.nbr8800.Calculation;
import tirante.engine.nbr8800.Nbr8800;
import tirante.engine.sheet.ResultDocument;
import tirante.engine.text.FieldError;
import tirante.engine.text.InvalidInputException;
import tirante.engine.text.Language;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ArrayNode;
import tools.jackson.databind.node.JsonNodeFactory;
import tools.jackson.databind.node.ObjectNode;

@RestController
@RequestMapping("/api/v1/projects/{id}/members")
@Tag(name = "Projects")
class MemberApi {

    private static final String EXAMPLE = """
            "mark": "D1", "group": "Diagonals", "quantity": 4, \
            "member": {"section": {"shape": "plate", "b": 100, "t": 8}, \
            "steel": "A36", "length": 600, "demand": {"force": 120}, "connection": {"type": "butt"}}""";

    private final Projects projects;
    private final Members members;
    private final MemberEdits edits;

    record MemberAnswer(
            UUID id,
            String mark,
            String group,
            int quantity,
            int version,

            @Schema(ref = OpenApiSchemas.MEMBER) JsonNode member,

            @Schema(ref = OpenApiSchemas.RESULT) JsonNode result) {}

    record MemberPage(long total, int page, int size, List<MemberAnswer> items) {}

    MemberApi(Projects projects, Members members, MemberEdits edits) {
        this.projects = projects;
        this.members = members;
        this.edits = edits;
    }

    @Operation(
            summary = "Add a member",
            description = "`quantity` is 1 unless given. A member without `rules` takes the project's.",
            requestBody =
                    @RequestBody(
                            required = true,
                            content =
                                    @Content(
                                            mediaType = MediaType.APPLICATION_JSON_VALUE,
                                            examples = @ExampleObject("{" + EXAMPLE + "}"))))
    @PostMapping
    @ResponseStatus(HttpStatus.CREATED)
    MemberAnswer add(Person person, @PathVariable String id, HttpServletRequest request, Locale locale)
            throws IOException {
        Project project = projects.require(person, id, Role.ENGINEER);
        List<FieldError> errors = new ArrayList<>();
        FieldReader fields = new FieldReader(ApiInput.body(request), "", errors);
        return json(edits.add(project, person, content(project, fields, errors, 1)), locale);
    }

    @Operation(
            summary = "List members by mark",
            description = "Pages count from 0 and hold up to 500. `q` is part of a mark, section or steel."
                    + " `warnings=true` keeps the members that have warnings. `group` is a group's name."
                    + " `utilisation` is `over` (1), `high` (over 0.8), `medium` (over 0.5) or `low`.")
    @GetMapping
    MemberPage list(
            Person person,
            @PathVariable String id,
            @RequestParam(defaultValue = "0") String page,
            @RequestParam(defaultValue = "100") String size,
            @RequestParam(defaultValue = "") String q,
            @RequestParam(defaultValue = "") String verdict,
            @RequestParam(defaultValue = "") String warnings,
            @RequestParam(defaultValue = "") String group,
            @RequestParam(defaultValue = "") String utilisation,
            Locale locale) {
        Project project = projects.require(person, id, Role.VIEWER);
        MemberFilter filter = MemberFilter.of(q, verdict, warnings, group, utilisation);
        Paging paging = ApiInput.paging(page, size, members.count(project, filter));
        List<MemberAnswer> items = new ArrayList<>();
        if (paging.offset() < paging.total()) {
            members.documents(members.page(project, filter, MemberOrder.MARK, false, paging))
                    .forEach(member -> items.add(json(member, locale)));
        }
        return new MemberPage(paging.total(), paging.page(), paging.size(), items);
    }

    @Operation(summary = "Read a member")
    @GetMapping("/{member}")
    MemberAnswer read(Person person, @PathVariable String id, @PathVariable String member, Locale locale) {
        return json(members.require(projects.require(person, id, Role.VIEWER), member), locale);
    }

    @Operation(
            summary = "Replace a member",
            description =
                    "A `version` that is not the current one answers 409. `quantity` and `group` stay unless given.",
            requestBody =
                    @RequestBody(
                            required = true,
                            content =
                                    @Content(
                                            mediaType = MediaType.APPLICATION_JSON_VALUE,
                                            examples = @ExampleObject("{\"version\": 1, " + EXAMPLE + "}"))))
    @PutMapping("/{member}")
    MemberAnswer update(
            Person person,
            @PathVariable String id,
            @PathVariable String member,
            HttpServletRequest request,
            Locale locale)
            throws IOException {
        Project project = projects.require(person, id, Role.ENGINEER);
        StoredMember stored = members.require(project, member);
        List<FieldError> errors = new ArrayList<>();
        FieldReader fields = new FieldReader(ApiInput.body(request), "", errors);
        int version = ApiInput.version(fields);
        CheckedMember content = content(project, fields, errors, stored.quantity());
        return json(edits.apply(project, person, Change.update(stored.id(), version, content)), locale);
    }

    @Operation(
            summary = "Delete a member",
            description = "It can be restored. A `version`, if given, must be the current one, or the answer is 409.")
    @DeleteMapping("/{member}")
    @ResponseStatus(HttpStatus.NO_CONTENT)
    void delete(
            Person person,
            @PathVariable String id,
            @PathVariable String member,
            @RequestParam(required = false) @Nullable String version) {
        Project project = projects.require(person, id, Role.ENGINEER);
        StoredMember stored = members.require(project, member);
        int seen = version == null ? stored.version() : ApiInput.whole("version", version, 1);
        edits.apply(project, person, Change.delete(stored.id(), seen));
    }

    private static CheckedMember content(
            Project project, FieldReader fields, List<FieldError> errors, int usualQuantity) {
        fields.require("mark", "member");
        String mark = fields.text("mark", Marks.LONGEST);
        String group = groupOf(fields);
        Integer quantity = fields.integer("quantity", 1, CheckedMember.MOST_PIECES);
        JsonNode document = fields.raw("member");
        fields.rejectUnknown();
        RuleSet rules = project.details().rules();
        if (document instanceof ObjectNode object && !object.hasNonNull("rules") && rules != RuleSet.NBR_2024) {
            object.put("rules", rules.key());
        }
        Calculation calculation = null;
        if (document != null) {
            try {
                calculation = Nbr8800.check(document);
            } catch (InvalidInputException invalid) {
                invalid.errors()
                        .forEach(error -> errors.add(new FieldError(
                                error.field().isEmpty() ? "member" : "member." + error.field(), error.message())));
            }
        }
        if (mark == null || document == null || calculation == null || !errors.isEmpty()) {
            throw new InvalidInputException(errors);
        }
        CheckedMember content = CheckedMember.of(
                Marks.typed(mark), Objects.requireNonNullElse(quantity, usualQuantity), document, calculation);
        return group == null ? content : content.inGroup(group);
    }

    /** Returns null if no group is stated. An empty text takes the member out of its group. */
    private static @Nullable String groupOf(FieldReader fields) {
        JsonNode given = fields.raw("group");
        return given != null && given.isString() && given.stringValue().isBlank()
                ? ""
                : fields.text("group", Marks.LONGEST);
    }

    private static MemberAnswer json(StoredMember member, Locale locale) {
        JsonNode document = member.json();
        return new MemberAnswer(
                member.id(),
                member.mark(),
                member.group(),
                member.quantity(),
                member.version(),
                document,
                result(document, Language.of(locale)));
    }

    private static ObjectNode result(JsonNode document, Language language) {
        try {
            return ResultDocument.of(Nbr8800.check(document).sheet(), language);
        } catch (InvalidInputException rejected) {
            ObjectNode result = JsonNodeFactory.instance.objectNode().put("verdict", MemberStatus.NOT_CHECKED.key());
            ArrayNode errors = result.putArray("errors");
            rejected.errors()
                    .forEach(error -> errors.addObject()
                            .put("field", error.field())
                            .put("message", error.message().in(language)));
            return result;
        }
    }
}
