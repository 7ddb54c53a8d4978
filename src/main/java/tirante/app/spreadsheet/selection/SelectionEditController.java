package tirante.app.spreadsheet.selection;

import jakarta.servlet.http.HttpServletResponse;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import java.util.function.Function;
import java.util.stream.StreamSupport;
import org.springframework.http.HttpStatus;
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
import tirante.app.project.Marks;
import tirante.app.project.Progress;
import tirante.app.project.Project;
import tirante.app.project.Projects;
import tirante.app.project.TrussBarGuard;
import tirante.app.project.batch.Batch;
import tirante.app.project.batch.Batches;
import tirante.app.project.job.Jobs;
import tirante.app.project.member.Change;
import tirante.app.project.member.ListedMember;
import tirante.app.project.member.Members;
import tirante.app.project.member.Selection;
import tirante.app.spreadsheet.column.Answers;
import tirante.app.spreadsheet.column.Column;
import tirante.app.spreadsheet.plan.Plan;
import tirante.app.spreadsheet.plan.Planner;
import tirante.app.storage.SentOnce;
import tirante.engine.member.document.AssumedFields;
import tirante.engine.text.FieldError;
import tirante.engine.text.InvalidInputException;
import tirante.engine.text.Message;

/** The form that edits a selection. What it sends becomes a batch, which is previewed before it is applied. */
@Controller
@RequestMapping("/projects/{id}/batches")
class SelectionEditController {

    /** An edit is tried on this many members before its job starts, so that most errors come back on the form. */
    private static final int TRIED_AT_ONCE = 100;

    private final Projects projects;
    private final Members members;
    private final TrussBarGuard guard;
    private final Planner planner;
    private final Batches batches;
    private final Jobs jobs;

    private record Cause(Column column, Message problem) {}

    SelectionEditController(
            Projects projects, Members members, TrussBarGuard guard, Planner planner, Batches batches, Jobs jobs) {
        this.projects = projects;
        this.members = members;
        this.guard = guard;
        this.planner = planner;
        this.batches = batches;
        this.jobs = jobs;
    }

    @GetMapping("/new")
    String blank(
            Person person,
            @PathVariable String id,
            @RequestParam MultiValueMap<String, String> parameters,
            Model model) {
        Project project = projects.require(person, id, Role.ENGINEER);
        Selection selection = Selection.of(parameters);
        List<ListedMember> chosen = editable(project, selection, model);
        // Details that were assumed for the old section or bolt would be wrong for a new one.
        boolean detailed = isDetailed(parameters)
                || StreamSupport.stream(members.documents(first(chosen)).spliterator(), false)
                        .anyMatch(member -> !AssumedFields.in(member.json()).isEmpty());
        return form(project, selection, chosen, new SelectionForm(Map.of()), detailed, model);
    }

    @SentOnce
    @PostMapping("/edit")
    String propose(
            Person person,
            @PathVariable String id,
            @RequestParam MultiValueMap<String, String> parameters,
            Model model,
            HttpServletResponse response) {
        Project project = projects.require(person, id, Role.ENGINEER);
        Selection selection = Selection.of(parameters);
        List<ListedMember> chosen = editable(project, selection, model);
        SelectionForm form = new SelectionForm(parameters.toSingleValueMap());
        boolean detailed = isDetailed(parameters);
        SelectionForm.Edit edit;
        try {
            edit = form.read();
            changes(project, first(chosen), edit, detailed, form::name, Progress.NONE);
        } catch (InvalidInputException invalid) {
            response.setStatus(HttpStatus.UNPROCESSABLE_CONTENT.value());
            model.addAttribute("rejections", invalid.errors())
                    .addAttribute(
                            "rejected", FieldError.byField(invalid.errors()).keySet());
            return form(project, selection, chosen, form, detailed, model);
        }
        return "redirect:"
                + jobs.start(project, person, "project.batch.checking", progress -> {
                    List<Change> changes = changes(project, chosen, edit, detailed, column -> "", progress);
                    return batches.propose(project, person, Batch.Kind.EDIT, changes, progress)
                            .address();
                });
    }

    /** Returns a selection without the bars of trusses, whose marks go in the model as {@code trussBars}. */
    private List<ListedMember> editable(Project project, Selection selection, Model model) {
        Set<UUID> bars = guard.barsIn(project).keySet();
        List<ListedMember> selected = members.select(project, selection);
        model.addAttribute(
                "trussBars",
                selected.stream()
                        .filter(member -> bars.contains(member.id()))
                        .map(ListedMember::mark)
                        .toList());
        return selected.stream().filter(member -> !bars.contains(member.id())).toList();
    }

    /** Returns the changes, or throws one error for each cause, which names the members that cannot take the edit. */
    private List<Change> changes(
            Project project,
            List<ListedMember> chosen,
            SelectionForm.Edit edit,
            boolean detailed,
            Function<Column, String> fieldOf,
            Progress progress) {
        Answers answers = Answers.NONE.with(Map.of(Answers.DETAILING, detailed ? "customary" : ""));
        Plan plan = planner.edit(project, chosen, edit.values(), edit.cleared(), answers, progress);
        Map<Cause, List<String>> causes = new LinkedHashMap<>();
        plan.findings()
                .errors()
                .forEach(error -> causes.computeIfAbsent(
                                new Cause(error.column(), error.problem()), any -> new ArrayList<>())
                        .add(chosen.get(error.row()).mark()));
        List<FieldError> errors = new ArrayList<>();
        causes.forEach((cause, marks) -> errors.add(FieldError.of(
                fieldOf.apply(cause.column()),
                "project.job.error",
                Message.of("project.edit-many.error", cause.column().label(), Marks.some(marks)),
                cause.problem())));
        InvalidInputException.throwIfAny(errors);
        return plan.changes();
    }

    private static String form(
            Project project,
            Selection selection,
            List<ListedMember> chosen,
            SelectionForm form,
            boolean detailed,
            Model model) {
        model.addAttribute("project", project)
                .addAttribute("selection", selection)
                .addAttribute("marks", chosen.stream().map(ListedMember::mark).toList())
                .addAttribute("parts", SelectionForm.PARTS)
                .addAttribute("typed", form)
                .addAttribute("detailed", detailed);
        return "spreadsheet/selection";
    }

    private static boolean isDetailed(MultiValueMap<String, String> parameters) {
        return parameters.containsKey(Answers.DETAILING);
    }

    private static List<ListedMember> first(List<ListedMember> chosen) {
        return chosen.subList(0, Math.min(chosen.size(), TRIED_AT_ONCE));
    }
}
