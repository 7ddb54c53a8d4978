package tirante.app.project.batch;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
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
import tirante.app.account.Person;
import tirante.app.account.team.Role;
import tirante.app.editor.MemberChanges;
import tirante.app.project.Marks;
import tirante.app.project.Project;
import tirante.app.project.Projects;
import tirante.app.project.job.Jobs;
import tirante.app.project.member.Change;
import tirante.app.project.member.CheckedMember;
import tirante.app.project.member.ListedMember;
import tirante.app.project.member.Members;
import tirante.app.project.member.Selection;
import tirante.app.project.member.Transition;
import tirante.app.storage.Paging;
import tirante.app.storage.SentOnce;
import tirante.app.web.ChoiceParameter;
import tirante.engine.member.Member;
import tirante.engine.text.Language;

@Controller
@RequestMapping("/projects/{id}/batches")
class BatchController {
    private static final int PAGE_SIZE = 50;
    private static final int MOST_LISTED = 100;
    private static final Set<String> IN_THE_SECTIONS_NAME = Set.of("section.catalog", "section.count");

    private final Projects projects;
    private final Members members;
    private final Batches batches;
    private final BatchTables tables;
    private final SelectionChanges changes;
    private final Jobs jobs;

    BatchController(
            Projects projects,
            Members members,
            Batches batches,
            BatchTables tables,
            SelectionChanges changes,
            Jobs jobs) {
        this.projects = projects;
        this.members = members;
        this.batches = batches;
        this.tables = tables;
        this.changes = changes;
        this.jobs = jobs;
    }

    @GetMapping
    String list(Person person, @PathVariable String id, Model model) {
        Project project = projects.require(person, id, Role.VIEWER);
        model.addAttribute("project", project).addAttribute("batches", tables.latest(project, MOST_LISTED));
        return "project/batches";
    }

    @GetMapping("/new")
    String choose(
            Person person,
            @PathVariable String id,
            @RequestParam MultiValueMap<String, String> parameters,
            Model model) {
        Project project = projects.require(person, id, Role.ENGINEER);
        Selection selection = Selection.of(parameters);
        List<String> marks = members.marks(project, selection);
        model.addAttribute("project", project)
                .addAttribute("selection", selection)
                .addAttribute("chosen", marks.size())
                .addAttribute("marks", Marks.some(marks));
        return "project/batch-new";
    }

    @SentOnce
    @PostMapping
    String propose(
            Person person,
            @PathVariable String id,
            @RequestParam String kind,
            @RequestParam(defaultValue = "") String value,
            @RequestParam MultiValueMap<String, String> parameters) {
        Project project = projects.require(person, id, Role.ENGINEER);
        Batch.Kind chosen = ChoiceParameter.require(
                "kind", kind, new Batch.Kind[] {Batch.Kind.STEEL, Batch.Kind.RULES, Batch.Kind.DELETE});
        Selection selection = Selection.of(parameters);
        return "redirect:"
                + jobs.start(project, person, "project.batch.checking", progress -> {
                    List<Change> wanted = chosen == Batch.Kind.DELETE
                            ? changes.deleting(project, selection)
                            : changes.setting(project, selection, chosen.key(), value, progress);
                    return batches.propose(project, person, chosen, wanted, progress)
                            .address();
                });
    }

    @GetMapping("/{batch}")
    String show(
            Person person,
            @PathVariable String id,
            @PathVariable String batch,
            @RequestParam(defaultValue = "0") int page,
            Locale locale,
            Model model) {
        Project project = projects.require(person, id, Role.VIEWER);
        Batch found = batches.require(project, batch);
        Paging paging = Paging.nearest(page, PAGE_SIZE, found.effect().size());
        List<Change> proposed = tables.proposed(found, paging);
        Map<UUID, ListedMember> stored =
                members.byId(project, proposed.stream().map(Change::member).toList());
        model.addAttribute("project", project)
                .addAttribute("batch", found)
                .addAttribute(
                        "marks",
                        found.state() == Batch.State.PROPOSED
                                ? ""
                                : Marks.some(tables.written(found).stream()
                                        .map(BatchTables.Written::mark)
                                        .toList()))
                .addAttribute("paging", paging)
                .addAttribute(
                        "differences",
                        found.kind() == Batch.Kind.RESIZE
                                ? differences(proposed, stored, Language.of(locale))
                                : Map.of())
                .addAttribute(
                        "steps",
                        proposed.stream()
                                .map(change -> new Transition(change, stored.get(change.member())))
                                .toList());
        return "project/batch";
    }

    /** Returns what each change does to the joint and other inputs of its member, by the member's id. */
    private Map<UUID, List<MemberChanges.Change>> differences(
            List<Change> proposed, Map<UUID, ListedMember> stored, Language language) {
        Map<UUID, Member> before = new HashMap<>();
        members.documents(List.copyOf(stored.values()))
                .forEach(each -> each.member().ifPresent(member -> before.put(each.id(), member)));
        Map<UUID, List<MemberChanges.Change>> differences = new HashMap<>();
        for (Change change : proposed) {
            Member was = before.get(change.member());
            CheckedMember content = change.content();
            if (was != null && content != null) {
                content.member()
                        .ifPresent(is -> differences.put(
                                change.member(),
                                MemberChanges.between(was, is, language).stream()
                                        .filter(difference -> !IN_THE_SECTIONS_NAME.contains(difference.name()))
                                        .toList()));
            }
        }
        return differences;
    }

    @PostMapping("/{batch}/apply")
    String apply(Person person, @PathVariable String id, @PathVariable String batch) {
        Project project = projects.require(person, id, Role.ENGINEER);
        Batch proposal = batches.require(project, batch);
        return "redirect:"
                + jobs.start(
                        project,
                        person,
                        "project.batch.applying",
                        progress -> batches.accept(project, person, proposal, progress)
                                .address());
    }

    @PostMapping("/{batch}/undo")
    String undo(Person person, @PathVariable String id, @PathVariable String batch) {
        Project project = projects.require(person, id, Role.ENGINEER);
        Batch applied = batches.require(project, batch);
        return "redirect:"
                + jobs.start(project, person, "project.batch.undoing", progress -> {
                    batches.undo(project, person, applied, progress);
                    return applied.address();
                });
    }
}
