package tirante.app.project.resize;

import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import jakarta.validation.Valid;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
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
import tirante.app.calculator.design.TypedLimits;
import tirante.app.project.Marks;
import tirante.app.project.Project;
import tirante.app.project.Projects;
import tirante.app.project.TrussBarGuard;
import tirante.app.project.batch.Batch;
import tirante.app.project.batch.Batches;
import tirante.app.project.job.Jobs;
import tirante.app.project.member.ListedMember;
import tirante.app.project.member.Members;
import tirante.app.project.member.Selection;
import tirante.app.storage.Paging;
import tirante.app.storage.SentOnce;
import tirante.app.web.Forms;
import tirante.app.web.QueryStrings;
import tirante.engine.design.DesignLimits;
import tirante.engine.section.Profile;
import tirante.engine.text.FieldError;
import tirante.engine.text.Language;

@Controller
@RequestMapping("/projects/{id}/resize")
class ResizeController {
    private static final String FORM = "design/resize";
    private static final int PAGE_SIZE = 100;

    private final Projects projects;
    private final Members members;
    private final TrussBarGuard guard;
    private final Stocks stocks;
    private final Resizes resizes;
    private final Batches batches;
    private final Jobs jobs;

    ResizeController(
            Projects projects,
            Members members,
            Stocks stocks,
            Resizes resizes,
            Batches batches,
            Jobs jobs,
            TrussBarGuard guard) {
        this.guard = guard;
        this.projects = projects;
        this.members = members;
        this.stocks = stocks;
        this.resizes = resizes;
        this.batches = batches;
        this.jobs = jobs;
    }

    /** Shows the form for the selection in the address, or for the whole project. */
    @GetMapping
    String forLink(
            Person person,
            @PathVariable String id,
            @RequestParam MultiValueMap<String, String> parameters,
            Model model) {
        Selection selection = Selection.of(parameters);
        return form(
                projects.require(person, id, Role.ENGINEER),
                selection.parameters().isEmpty() ? Selection.EVERYTHING : selection,
                null,
                model);
    }

    @PostMapping
    String forSelection(
            Person person,
            @PathVariable String id,
            @RequestParam MultiValueMap<String, String> parameters,
            Model model) {
        return form(projects.require(person, id, Role.ENGINEER), Selection.of(parameters), null, model);
    }

    @SentOnce
    @PostMapping("/start")
    String start(
            Person person,
            @PathVariable String id,
            @Valid ResizeForm form,
            BindingResult validation,
            @RequestParam MultiValueMap<String, String> parameters,
            HttpServletRequest request,
            HttpServletResponse response,
            Model model) {
        Project project = projects.require(person, id, Role.ENGINEER);
        Selection selection = Selection.of(parameters);
        TypedLimits typed = TypedLimits.of(request.getParameterMap());
        List<FieldError> errors = new ArrayList<>(Forms.errorsOf(validation));
        DesignLimits limits = typed.read(errors);
        List<Profile> stock = form.stockOnly() == null ? limits.sections() : stocks.of(project.team());
        if (form.stockOnly() != null && stock.isEmpty()) {
            errors.add(FieldError.of("stockOnly", "design.stock.empty"));
        }
        if (errors.isEmpty()) {
            Resizing.Options options = form.options(limits.withSections(stock));
            return "redirect:"
                    + jobs.start(
                            project,
                            person,
                            "design.resize.working",
                            progress -> resizes.propose(project, person, selection, options, progress));
        }
        String page = form(project, selection, form, model);
        model.addAttribute("limits", typed);
        Forms.reject(errors, model, response);
        return page;
    }

    @GetMapping("/{batch}")
    String leftOut(
            Person person,
            @PathVariable String id,
            @PathVariable String batch,
            @RequestParam(defaultValue = "0") int page,
            Locale locale,
            Model model) {
        Project project = projects.require(person, id, Role.VIEWER);
        Batch found = batches.require(project, batch);
        Paging paging = Paging.nearest(page, PAGE_SIZE, resizes.countLeftOut(found));
        List<Resizes.LeftOut> leftOut = resizes.leftOut(found, paging, Language.of(locale));
        Set<String> marks = leftOut.stream().map(Resizes.LeftOut::mark).collect(Collectors.toSet());
        Set<UUID> shown = members.select(project, Selection.EVERYTHING).stream()
                .filter(member -> marks.contains(member.mark()))
                .map(ListedMember::id)
                .collect(Collectors.toSet());
        model.addAttribute("project", project)
                .addAttribute("batch", found)
                .addAttribute("paging", paging)
                .addAttribute("leftOut", leftOut)
                .addAttribute("shown", QueryStrings.of(new Selection(shown, null).parameters()));
        return "design/left-out";
    }

    /** A blank form offers one section for each group only when the selection holds its groups whole. */
    private String form(Project project, Selection selection, @Nullable ResizeForm typed, Model model) {
        Set<UUID> bars = guard.barsIn(project).keySet();
        List<ListedMember> chosen = members.select(project, selection).stream()
                .filter(member -> !bars.contains(member.id()))
                .toList();
        Set<String> groups = chosen.stream()
                .map(ListedMember::group)
                .filter(group -> !group.isEmpty())
                .collect(Collectors.toSet());
        Predicate<ListedMember> inThem = member -> groups.contains(member.group());
        boolean whole = !groups.isEmpty()
                && chosen.stream().filter(inThem).count()
                        == members.select(project, Selection.EVERYTHING).stream()
                                .filter(inThem)
                                .count();
        model.addAttribute("project", project)
                .addAttribute("selection", selection)
                .addAttribute("chosen", chosen.size())
                .addAttribute(
                        "marks",
                        Marks.some(chosen.stream().map(ListedMember::mark).toList()))
                .addAttribute("groups", groups.stream().sorted(Marks.ORDER).toList())
                .addAttribute("wholeGroups", whole)
                .addAttribute("stocked", stocks.of(project.team()).size())
                .addAttribute("typed", typed == null ? ResizeForm.blank(whole) : typed)
                .addAttribute("limits", TypedLimits.of(Map.of()))
                .addAttribute("errors", Map.of());
        return FORM;
    }
}
