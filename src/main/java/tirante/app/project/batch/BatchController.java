package tirante.app.project.batch;

import jakarta.validation.Valid;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import org.springframework.stereotype.Controller;
import org.springframework.ui.Model;
import org.springframework.util.MultiValueMap;
import org.springframework.validation.BindingResult;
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
import tirante.app.project.member.Overviews;
import tirante.app.project.member.Selection;
import tirante.app.project.member.StoredMember;
import tirante.app.project.member.Transition;
import tirante.app.storage.Paging;
import tirante.app.storage.SentOnce;
import tirante.app.web.Forms;
import tirante.engine.nbr8800.Nbr8800;
import tirante.engine.text.Language;
import tirante.engine.text.Message;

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
    private final Overviews overviews;
    private final Jobs jobs;

    BatchController(
            Projects projects,
            Members members,
            Batches batches,
            BatchTables tables,
            SelectionChanges changes,
            Overviews overviews,
            Jobs jobs) {
        this.projects = projects;
        this.members = members;
        this.batches = batches;
        this.tables = tables;
        this.changes = changes;
        this.overviews = overviews;
        this.jobs = jobs;
    }

    @GetMapping
    String list(Person person, @PathVariable String id, Model model) {
        Project project = projects.require(person, id, Role.VIEWER);
        model.addAttribute("project", project).addAttribute("batches", tables.latest(project, MOST_LISTED));
        return "project/batches";
    }

    @SentOnce
    @PostMapping
    String propose(
            Person person,
            @PathVariable String id,
            @Valid BatchForm form,
            BindingResult validation,
            @RequestParam MultiValueMap<String, String> parameters) {
        Project project = projects.require(person, id, Role.ENGINEER);
        Forms.requireValid(validation);
        Batch.Kind chosen = form.chosen();
        Selection selection = Selection.of(parameters);
        return "redirect:"
                + jobs.start(project, person, "project.batch.checking", progress -> {
                    List<Change> wanted = chosen == Batch.Kind.DELETE
                            ? changes.deleting(project, selection)
                            : changes.setting(project, selection, chosen.key(), form.value(), progress);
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
                        "overview",
                        found.state() == Batch.State.APPLIED ? overviews.of(project, Language.of(locale)) : null)
                .addAttribute(
                        "marks",
                        found.state() == Batch.State.PROPOSED
                                ? ""
                                : Marks.some(tables.written(found).stream()
                                        .map(BatchTables.Written::mark)
                                        .toList()))
                .addAttribute("paging", paging)
                .addAttribute("differences", differences(found.kind(), proposed, stored, Language.of(locale)))
                .addAttribute(
                        "steps",
                        proposed.stream()
                                .map(change -> new Transition(change, stored.get(change.member())))
                                .toList());
        return "project/batch";
    }

    /** Returns what each change does to the joint and other inputs of its member, by the member's id. */
    private Map<UUID, List<MemberChanges.Change>> differences(
            Batch.Kind kind, List<Change> proposed, Map<UUID, ListedMember> stored, Language language) {
        Map<UUID, StoredMember> before = new HashMap<>();
        members.documents(List.copyOf(stored.values())).forEach(member -> before.put(member.id(), member));
        Map<UUID, List<MemberChanges.Change>> differences = new HashMap<>();
        for (Change change : proposed) {
            StoredMember was = before.get(change.member());
            CheckedMember is = change.content();
            if (was != null && is != null) {
                differences.put(change.member(), differences(kind, was, is, language));
            }
        }
        return differences;
    }

    private static List<MemberChanges.Change> differences(
            Batch.Kind kind, StoredMember was, CheckedMember is, Language language) {
        List<MemberChanges.Change> all = new ArrayList<>();
        all.add(new MemberChanges.Change(
                "group", Message.of("review.group").in(language), was.group(), is.groupOrNone()));
        all.add(new MemberChanges.Change(
                "quantity",
                Message.of("project.quantity").in(language),
                Integer.toString(was.quantity()),
                Integer.toString(is.quantity())));
        is.member().ifPresent(changed -> {
            if (kind == Batch.Kind.RESIZE) {
                was.calculation()
                        .ifPresent(old -> all.addAll(MemberChanges.toBuild(old, Nbr8800.check(changed), language)));
            } else {
                was.member().ifPresent(old -> all.addAll(MemberChanges.between(old, changed, language)));
            }
        });
        all.removeIf(change -> change.before().equals(change.after()) || IN_THE_SECTIONS_NAME.contains(change.name()));
        return all;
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
