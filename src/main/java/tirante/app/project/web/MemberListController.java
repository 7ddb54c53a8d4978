package tirante.app.project.web;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.UUID;
import org.springframework.stereotype.Controller;
import org.springframework.ui.Model;
import org.springframework.util.MultiValueMap;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.servlet.mvc.support.RedirectAttributes;
import tirante.app.account.Person;
import tirante.app.account.team.Role;
import tirante.app.project.Project;
import tirante.app.project.Projects;
import tirante.app.project.TrussBarGuard;
import tirante.app.project.member.History;
import tirante.app.project.member.ListedMember;
import tirante.app.project.member.MemberFilter;
import tirante.app.project.member.MemberStatus;
import tirante.app.project.member.MemberVersion;
import tirante.app.project.member.Members;
import tirante.app.project.member.Overviews;
import tirante.app.project.member.Selection;
import tirante.app.project.member.StoredMember;
import tirante.app.project.memo.Revision;
import tirante.app.project.memo.Revisions;
import tirante.app.project.recheck.VerdictChanges;
import tirante.app.storage.Paging;
import tirante.app.web.Forms;
import tirante.app.web.QueryStrings;
import tirante.engine.member.document.MemberDocument;
import tirante.engine.nbr8800.Nbr8800;
import tirante.engine.text.Language;

/** The pages that list a project's members: the live ones, the deleted ones and those changed since their issue. */
@Controller
@RequestMapping("/projects/{id}")
class MemberListController {
    /** A page is short enough that the ids of all its members fit in an address. */
    static final int PAGE_SIZE = 50;

    private final Projects projects;
    private final Members members;
    private final Overviews overviews;
    private final TrussBarGuard guard;
    private final History history;
    private final Revisions revisions;
    private final VerdictChanges verdictChanges;

    /** A member, what last happened to it, and how it differs from its last issue. */
    public record Entry(ListedMember member, MemberVersion latest, List<Difference> differences) {}

    MemberListController(
            Projects projects,
            Members members,
            Overviews overviews,
            TrussBarGuard guard,
            History history,
            Revisions revisions,
            VerdictChanges verdictChanges) {
        this.projects = projects;
        this.members = members;
        this.overviews = overviews;
        this.guard = guard;
        this.history = history;
        this.revisions = revisions;
        this.verdictChanges = verdictChanges;
    }

    @GetMapping
    String list(
            Person person,
            @PathVariable String id,
            @RequestParam(defaultValue = "0") int page,
            @RequestParam MultiValueMap<String, String> parameters,
            Locale locale,
            Model model) {
        Project project = projects.require(person, id, Role.VIEWER);
        ListView view = ListView.of(project, parameters);
        Paging paging = Paging.nearest(page, PAGE_SIZE, members.count(project, view.filter()));
        List<StoredMember> shown = new ArrayList<>();
        members.documents(members.page(project, view.filter(), view.order(), view.descending(), paging))
                .forEach(shown::add);
        model.addAttribute("project", project)
                .addAttribute("view", view)
                .addAttribute("paging", paging)
                .addAttribute("statuses", MemberStatus.values())
                .addAttribute("unread", verdictChanges.unread(project).orElse(null))
                .addAttribute("hasVerdictChanges", verdictChanges.anyIn(project))
                .addAttribute("overview", overviews.of(project, Language.of(locale)))
                .addAttribute("bands", MemberFilter.Band.values())
                .addAttribute("underOtherRules", underOtherRules(project, shown))
                .addAttribute("members", shown);
        revisions.last(project).ifPresent(last -> {
            addChangesSince(last, project, Language.of(locale), model);
            model.addAttribute("unissued", members.count(project, Members.Subset.UNISSUED));
        });
        return "project/members";
    }

    @GetMapping("/changes")
    String changes(
            Person person,
            @PathVariable String id,
            @RequestParam(defaultValue = "0") int page,
            Locale locale,
            Model model) {
        Project project = projects.require(person, id, Role.VIEWER);
        revisions.last(project).ifPresent(last -> addChangesSince(last, project, Language.of(locale), model));
        addSubset(project, Members.Subset.UNISSUED, page, Language.of(locale), model);
        return "project/changes";
    }

    @GetMapping("/deleted")
    String deleted(
            Person person,
            @PathVariable String id,
            @RequestParam(defaultValue = "0") int page,
            Locale locale,
            Model model) {
        addSubset(projects.require(person, id, Role.VIEWER), Members.Subset.DELETED, page, Language.of(locale), model);
        return "project/deleted";
    }

    /** Redirects a posted selection to the page of its action, which takes the selection in its address. */
    @PostMapping("/selection")
    String choose(
            Person person,
            @PathVariable String id,
            @RequestParam(defaultValue = "memo") String to,
            @RequestParam MultiValueMap<String, String> parameters,
            RedirectAttributes redirect) {
        Project project = projects.require(person, id, Role.VIEWER);
        MultiValueMap<String, String> selection = Selection.of(parameters).parameters();
        if (selection.isEmpty()) {
            return Forms.done(redirect, ListView.of(project, parameters).address(), "project.selection.none");
        }
        return "redirect:" + project.address() + (to.equals("memo") ? "/revisions" : "/batches/new")
                + QueryStrings.of(selection);
    }

    /** Returns the marks of those that could take the project's rules. A bar of a truss takes its truss's. */
    private List<String> underOtherRules(Project project, List<StoredMember> shown) {
        List<StoredMember> differing = shown.stream()
                .filter(member -> member.rules() != project.details().rules())
                .toList();
        Set<UUID> bars = differing.isEmpty() ? Set.of() : guard.barsIn(project).keySet();
        return differing.stream()
                .filter(member -> !bars.contains(member.id()))
                .map(StoredMember::mark)
                .toList();
    }

    private static void addChangesSince(Revision last, Project project, Language language, Model model) {
        Map<String, String> then = new HashMap<>();
        MemberDocument.parse(last.details()).forEachEntry((field, value) -> then.put(field, value.stringValue()));
        model.addAttribute("last", last)
                .addAttribute("otherEngine", last.engineVersion() != Nbr8800.VERSION)
                .addAttribute(
                        "detailChanges",
                        Difference.between(then, project.details().titleBlock(), language));
    }

    private void addSubset(Project project, Members.Subset subset, int page, Language language, Model model) {
        Paging paging = Paging.nearest(page, PAGE_SIZE, members.count(project, subset));
        List<ListedMember> listed = members.page(project, subset, paging);
        Map<UUID, List<MemberVersion>> versions =
                history.of(listed.stream().map(ListedMember::id).toList());
        model.addAttribute("project", project)
                .addAttribute("paging", paging)
                .addAttribute(
                        "entries",
                        listed.stream()
                                .map(member ->
                                        entry(member, Objects.requireNonNull(versions.get(member.id())), language))
                                .toList());
    }

    private static Entry entry(ListedMember member, List<MemberVersion> versions, Language language) {
        MemberVersion latest = versions.get(member.version() - 1);
        Integer issued = member.issuedVersion();
        return new Entry(
                member,
                latest,
                issued == null || member.deleted()
                        ? List.of()
                        : Difference.between(versions.get(issued - 1).checked(), latest.checked(), language));
    }
}
