package tirante.app.project.web;

import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpStatus;
import org.springframework.stereotype.Controller;
import org.springframework.ui.Model;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.servlet.mvc.support.RedirectAttributes;
import tirante.app.account.Person;
import tirante.app.account.team.Role;
import tirante.app.editor.form.MemberForm;
import tirante.app.editor.view.FormView;
import tirante.app.project.Project;
import tirante.app.project.ProjectDetails;
import tirante.app.project.Projects;
import tirante.app.project.member.Change;
import tirante.app.project.member.CheckedMember;
import tirante.app.project.member.History;
import tirante.app.project.member.MemberEdits;
import tirante.app.project.member.MemberVersion;
import tirante.app.project.member.Members;
import tirante.app.project.member.Selection;
import tirante.app.project.member.StoredMember;
import tirante.app.storage.SentOnce;
import tirante.app.storage.Uuids;
import tirante.app.web.Forms;
import tirante.app.web.RefusedException;
import tirante.engine.member.Member;
import tirante.engine.member.document.AssumedFields;
import tirante.engine.member.document.MemberDocument;
import tirante.engine.nbr8800.Calculation;
import tirante.engine.nbr8800.Nbr8800;
import tirante.engine.text.InvalidInputException;
import tirante.engine.text.Language;
import tools.jackson.databind.node.ObjectNode;

/** Adds, duplicates and edits members on the calculator's form. If a save fails, the form keeps what was typed. */
@Controller
@RequestMapping("/projects/{id}/members")
class MemberEditorController {
    private static final String EDITOR = "project/editor";

    private final Projects projects;
    private final Members members;
    private final MemberEdits edits;
    private final History history;

    /** Someone else's edit: its latest version, what they changed, and what saving now would change in theirs. */
    public record Conflict(MemberVersion latest, List<Difference> theirs, List<Difference> yours) {}

    MemberEditorController(Projects projects, Members members, MemberEdits edits, History history) {
        this.projects = projects;
        this.members = members;
        this.edits = edits;
        this.history = history;
    }

    @GetMapping("/new")
    String blank(
            Person person,
            @PathVariable String id,
            @RequestParam(required = false) @Nullable String copy,
            Locale locale,
            Model model) {
        Project project = projects.require(person, id, Role.ENGINEER);
        Language language = Language.of(locale);
        StoredMember original = copy == null ? null : members.require(project, copy);
        MarkAndQuantity markAndQuantity = original == null
                ? MarkAndQuantity.of(members.freeMark(project, "B1"), "", 1)
                : MarkAndQuantity.of(members.freeMark(project, original.mark()), original.group(), original.quantity());
        MemberForm form = original == null
                ? MemberForm.of(starter(project.details()), language).with("demand.kind", "force")
                : formOf(original, language);
        model.addAttribute("project", project)
                .addAttribute("markAndQuantity", markAndQuantity)
                .addAttribute("editor", FormView.of(form, language));
        return EDITOR;
    }

    @SentOnce
    @PostMapping
    String add(
            Person person,
            @PathVariable String id,
            Locale locale,
            Model model,
            HttpServletRequest request,
            HttpServletResponse response,
            RedirectAttributes redirect) {
        Project project = projects.require(person, id, Role.ENGINEER);
        model.addAttribute("project", project);
        try {
            Optional<CheckedMember> content = read(request, null, Language.of(locale), model, response);
            if (content.isPresent()) {
                return saved(project, edits.add(project, person, content.get()), request, redirect);
            }
        } catch (InvalidInputException markTaken) {
            Forms.reject(markTaken.errors(), model, response);
        } catch (RefusedException refusal) {
            Forms.refuse(refusal, model, response);
        }
        return EDITOR;
    }

    /** Opens the editor. A member in the query, such as a suggested fix, fills the form and its changes are listed. */
    @GetMapping("/{member}/edit")
    String edit(
            Person person,
            @PathVariable String id,
            @PathVariable String member,
            Locale locale,
            Model model,
            HttpServletRequest request) {
        Project project = projects.require(person, id, Role.ENGINEER);
        StoredMember stored = members.require(project, member);
        Language language = Language.of(locale);
        boolean proposal = MemberForm.isIn(request.getParameterMap());
        ListView.carriedBy(project, request).addTo(model, members, stored.listed());
        FormView editor =
                FormView.of(proposal ? MemberForm.of(request.getParameterMap()) : formOf(stored, language), language);
        Calculation calculation = editor.calculation();
        if (proposal && calculation != null) {
            model.addAttribute(
                    "proposed",
                    Difference.between(
                            CheckedMember.stored(stored.mark(), stored.quantity(), stored.document()),
                            CheckedMember.of(stored.mark(), stored.quantity(), calculation),
                            language));
        }
        model.addAttribute("project", project)
                .addAttribute("member", stored)
                .addAttribute("version", stored.version())
                .addAttribute("edited", proposal)
                .addAttribute("markAndQuantity", MarkAndQuantity.of(stored.mark(), stored.group(), stored.quantity()))
                .addAttribute("editor", editor);
        return EDITOR;
    }

    @PostMapping("/{member}/edit")
    String save(
            Person person,
            @PathVariable String id,
            @PathVariable String member,
            @RequestParam int version,
            Locale locale,
            Model model,
            HttpServletRequest request,
            HttpServletResponse response,
            RedirectAttributes redirect) {
        Project project = projects.require(person, id, Role.ENGINEER);
        StoredMember stored = members.requireEvenDeleted(project, member);
        model.addAttribute("project", project).addAttribute("member", stored).addAttribute("version", version);
        Optional<CheckedMember> content = read(request, stored, Language.of(locale), model, response);
        if (content.isEmpty()) {
            return editor(project, stored, request, model);
        }
        boolean deleted = stored.listed().deleted();
        if (alreadyHas(stored, content.get())) {
            return saved(project, stored, request, redirect);
        }
        try {
            Change change = deleted
                    ? Change.restore(stored.id(), version, content.get())
                    : Change.update(stored.id(), version, content.get());
            return saved(project, edits.apply(project, person, change), request, redirect);
        } catch (InvalidInputException markTaken) {
            Forms.reject(markTaken.errors(), model, response);
        } catch (RefusedException refusal) {
            if (!refusal.getStatusCode().isSameCodeAs(HttpStatus.CONFLICT)) {
                Forms.refuse(refusal, model, response);
                return editor(project, stored, request, model);
            }
            StoredMember theirs = members.requireEvenDeleted(project, member);
            // The same form, sent twice at once, is no conflict with itself.
            if (alreadyHas(theirs, content.get())) {
                return saved(project, theirs, request, redirect);
            }
            Conflict conflict = conflict(theirs, version, content.get(), Language.of(locale));
            response.setStatus(HttpStatus.CONFLICT.value());
            model.addAttribute("conflict", conflict)
                    .addAttribute("version", conflict.latest().version());
        }
        return editor(project, stored, request, model);
    }

    private String editor(Project project, StoredMember member, HttpServletRequest request, Model model) {
        ListView.carriedBy(project, request).addTo(model, members, member.listed());
        return EDITOR;
    }

    /** Puts the posted form in the model, and returns its member if it is valid and is meant to be saved. */
    private static Optional<CheckedMember> read(
            HttpServletRequest request,
            @Nullable StoredMember edited,
            Language language,
            Model model,
            HttpServletResponse response) {
        MemberForm form = MemberForm.of(request.getParameterMap());
        FormView editor = FormView.of(form, language);
        MarkAndQuantity markAndQuantity = MarkAndQuantity.of(request);
        model.addAttribute("markAndQuantity", markAndQuantity)
                .addAttribute("editor", editor)
                .addAttribute("edited", true);
        if (form.editing()) {
            return Optional.empty();
        }
        Forms.reject(markAndQuantity.errors(), model, response);
        Calculation calculation = editor.calculation();
        if (calculation == null) {
            response.setStatus(HttpStatus.UNPROCESSABLE_CONTENT.value());
            model.addAttribute("unsaved", true);
        }
        return calculation == null || !markAndQuantity.errors().isEmpty()
                ? Optional.empty()
                : Optional.of(
                        markAndQuantity.applyTo(edited == null ? calculation : keepingMarks(edited, calculation)));
    }

    /** The form has no field for what was assumed, so the values that were not edited take their marks back. */
    private static Calculation keepingMarks(StoredMember edited, Calculation typed) {
        ObjectNode document = MemberDocument.write(typed.member());
        edited.member().ifPresent(before -> AssumedFields.carryOver(MemberDocument.write(before), document));
        return document.has(AssumedFields.NAME) ? Nbr8800.check(document) : typed;
    }

    private static boolean alreadyHas(StoredMember member, CheckedMember content) {
        return !member.listed().deleted() && member.listed().digest() == content.digest();
    }

    private Conflict conflict(StoredMember theirs, int versionSeen, CheckedMember yours, Language language) {
        MemberVersion latest = history.require(theirs.id(), theirs.version());
        CheckedMember current = latest.checked();
        return new Conflict(
                latest,
                Difference.between(history.require(theirs.id(), versionSeen).checked(), current, language),
                Difference.between(current, yours, language));
    }

    /** Goes on to the saved member's sheet, or to the editor of the member that the button names as {@code next}. */
    private String saved(
            Project project, StoredMember member, HttpServletRequest request, RedirectAttributes redirect) {
        ListView view = ListView.carriedBy(project, request);
        String named = request.getParameter("next");
        String address = Optional.ofNullable(named)
                .flatMap(next -> members.select(project, new Selection(Set.of(Uuids.parse(next)), null)).stream()
                        .findFirst())
                .map(next -> project.addressOf(next.id()) + "/edit" + view.carried())
                .orElse(view.addressOf(member.id(), ""));
        return Forms.done(redirect, address, "project.member.saved", member.mark());
    }

    /** Fills the form from the parsed member, or from the raw document if the current reader rejects it. */
    private static MemberForm formOf(StoredMember stored, Language language) {
        return stored.member()
                .map(member -> MemberForm.of(member, language))
                .orElseGet(() -> MemberForm.of(stored.json(), language));
    }

    /** Returns a bolted angle with the project's defaults. Its force is left to be typed. */
    private static Member starter(ProjectDetails defaults) {
        double bolt = defaults.boltSize().diameter();
        return MemberDocument.read("""
                {"rules": "%s", "steel": "%s", "section": {"catalog": "%s"},
                 "connection": {"type": "bolted", "through": "leg", "bolt": {"grade": "%s", "size": "%s"},
                   "grid": {"perLine": 3, "pitch": %s}}}""".formatted(
                        defaults.rules().key(),
                        defaults.steel(),
                        bolt <= 16 ? "L 2.1/2 x 1/4" : "L 4 x 3/8",
                        defaults.boltGrade().key(),
                        defaults.boltSize().name(),
                        5 * Math.ceil(3 * bolt / 5)));
    }
}
