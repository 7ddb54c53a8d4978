package tirante.app.project.web;

import jakarta.servlet.http.HttpServletRequest;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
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
import tirante.app.editor.MemberLinks;
import tirante.app.project.Marks;
import tirante.app.project.Project;
import tirante.app.project.Projects;
import tirante.app.project.member.Change;
import tirante.app.project.member.CheckedMember;
import tirante.app.project.member.History;
import tirante.app.project.member.MemberEdits;
import tirante.app.project.member.MemberVersion;
import tirante.app.project.member.Members;
import tirante.app.project.member.StoredMember;
import tirante.app.project.member.Summary;
import tirante.app.storage.Paging;
import tirante.app.storage.SentOnce;
import tirante.app.web.ChoiceParameter;
import tirante.app.web.Forms;
import tirante.engine.formula.Printing;
import tirante.engine.formula.Units;
import tirante.engine.member.RuleSet;
import tirante.engine.member.schema.MemberSchema;
import tirante.engine.nbr8800.Calculation;
import tirante.engine.report.SheetView;
import tirante.engine.text.InvalidInputException;
import tirante.engine.text.Language;
import tools.jackson.databind.JsonNode;

/** The pages of a stored member's sheet and history. */
@Controller
@RequestMapping("/projects/{id}/members/{member}")
class MemberController {
    private static final int VERSIONS_ON_A_PAGE = 20;

    private final Projects projects;
    private final Members members;
    private final MemberEdits edits;
    private final History history;

    /** A version, its result under the current engine, and how it differs from the one before. */
    public record Entry(MemberVersion version, Summary summary, List<Difference> differences) {}

    MemberController(Projects projects, Members members, MemberEdits edits, History history) {
        this.projects = projects;
        this.members = members;
        this.edits = edits;
        this.history = history;
    }

    @GetMapping
    String show(
            Person person,
            @PathVariable String id,
            @PathVariable String member,
            @RequestParam(defaultValue = "cm") String units,
            Locale locale,
            Model model,
            HttpServletRequest request) {
        Project project = projects.require(person, id, Role.VIEWER);
        StoredMember stored = members.requireEvenDeleted(project, member);
        ListView.carriedBy(project, request).addTo(model, members, stored.listed());
        Printing printing = new Printing(Language.of(locale), ChoiceParameter.require("units", units, Units.values()));
        model.addAttribute("project", project).addAttribute("member", stored).addAttribute("units", units);
        try {
            Calculation calculation = stored.check();
            model.addAttribute(
                            "sheet",
                            SheetView.of(calculation, printing)
                                    .linkingRules()
                                    .full()
                                    .toString())
                    .addAttribute("query", MemberLinks.query(calculation.member(), printing.language()));
        } catch (InvalidInputException rejected) {
            model.addAttribute("rejections", rejected.errors());
        }
        return "project/member";
    }

    @GetMapping("/history")
    String history(
            Person person,
            @PathVariable String id,
            @PathVariable String member,
            @RequestParam(defaultValue = "0") int page,
            Locale locale,
            Model model,
            HttpServletRequest request) {
        Project project = projects.require(person, id, Role.VIEWER);
        StoredMember stored = members.requireEvenDeleted(project, member);
        ListView.carriedBy(project, request).addTo(model, members, stored.listed());
        Paging paging = Paging.nearest(page, VERSIONS_ON_A_PAGE, stored.version());
        int newest = stored.version() - (int) paging.offset();
        List<Entry> entries = new ArrayList<>();
        CheckedMember before = null;
        // One more version is read than the page shows, so that the oldest has one to be compared with.
        for (MemberVersion version : history.between(stored.id(), newest - VERSIONS_ON_A_PAGE, newest)) {
            CheckedMember content = version.checked();
            if (version.version() > newest - VERSIONS_ON_A_PAGE) {
                entries.add(
                        0,
                        new Entry(
                                version,
                                content.summary(),
                                before == null ? List.of() : Difference.between(before, content, Language.of(locale))));
            }
            before = content;
        }
        model.addAttribute("project", project)
                .addAttribute("member", stored)
                .addAttribute("paging", paging)
                .addAttribute("entries", entries);
        return "project/history";
    }

    @SentOnce
    @PostMapping("/delete")
    String delete(
            Person person,
            @PathVariable String id,
            @PathVariable String member,
            @RequestParam int version,
            HttpServletRequest request,
            RedirectAttributes redirect) {
        Project project = projects.require(person, id, Role.ENGINEER);
        StoredMember stored = members.requireEvenDeleted(project, member);
        if (!stored.listed().deleted()) {
            edits.apply(project, person, Change.delete(stored.id(), version));
        }
        return Forms.done(
                redirect, ListView.carriedBy(project, request).address(), "project.member.deleted", stored.mark());
    }

    /** Checks the member under its project's rules from now on. */
    @SentOnce
    @PostMapping("/rules")
    String adoptRules(
            Person person,
            @PathVariable String id,
            @PathVariable String member,
            @RequestParam int version,
            HttpServletRequest request,
            RedirectAttributes redirect) {
        Project project = projects.require(person, id, Role.ENGINEER);
        StoredMember stored = members.require(project, member);
        RuleSet rules = project.details().rules();
        JsonNode document = stored.json().asObject().put(MemberSchema.RULES.name(), rules.key());
        edits.apply(
                project,
                person,
                Change.update(stored.id(), version, CheckedMember.of(stored.mark(), stored.quantity(), document)));
        return Forms.done(
                redirect,
                ListView.carriedBy(project, request).addressOf(stored.id(), ""),
                "project.rules.adopted",
                stored.mark(),
                rules.label());
    }

    /** Brings back the version {@code to}, under the next free mark if another member has taken its own. */
    @SentOnce
    @PostMapping("/restore")
    String restore(
            Person person,
            @PathVariable String id,
            @PathVariable String member,
            @RequestParam int version,
            @RequestParam int to,
            RedirectAttributes redirect) {
        Project project = projects.require(person, id, Role.ENGINEER);
        StoredMember stored = members.requireEvenDeleted(project, member);
        MemberVersion wanted = history.require(stored.id(), to);
        boolean holdsMark =
                !stored.listed().deleted() && Marks.key(stored.mark()).equals(Marks.key(wanted.mark()));
        String mark = holdsMark ? wanted.mark() : members.freeMark(project, wanted.mark());
        edits.apply(
                project,
                person,
                Change.restore(
                        stored.id(),
                        version,
                        CheckedMember.stored(mark, wanted.quantity(), wanted.document())
                                .inGroup(wanted.group())));
        return Forms.done(
                redirect,
                project.addressOf(stored.id()),
                mark.equals(wanted.mark()) ? "project.member.restored" : "project.member.restored-as",
                wanted.mark(),
                mark);
    }
}
