package tirante.app.project.resize;

import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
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
import tirante.app.calculator.design.TypedLimits;
import tirante.app.project.Marks;
import tirante.app.project.Project;
import tirante.app.project.Projects;
import tirante.app.project.batch.Batch;
import tirante.app.project.batch.Batches;
import tirante.app.project.job.Jobs;
import tirante.app.project.member.Members;
import tirante.app.project.member.Selection;
import tirante.app.storage.Paging;
import tirante.app.storage.SentOnce;
import tirante.engine.design.DesignLimits;
import tirante.engine.section.Profile;
import tirante.engine.text.FieldError;
import tirante.engine.text.Language;

@Controller
@RequestMapping("/projects/{id}/resize")
class ResizeController {
    private static final String FORM = "design/resize";
    private static final String MOST_SECTIONS = "mostSections";
    private static final int MOST_DIFFERENT = 50;
    private static final int PAGE_SIZE = 100;

    private final Projects projects;
    private final Members members;
    private final Stocks stocks;
    private final Resizes resizes;
    private final Batches batches;
    private final Jobs jobs;

    ResizeController(Projects projects, Members members, Stocks stocks, Resizes resizes, Batches batches, Jobs jobs) {
        this.projects = projects;
        this.members = members;
        this.stocks = stocks;
        this.resizes = resizes;
        this.batches = batches;
        this.jobs = jobs;
    }

    @GetMapping
    String forAll(Person person, @PathVariable String id, Model model) {
        return blankForm(projects.require(person, id, Role.ENGINEER), Selection.EVERYTHING, model);
    }

    @PostMapping
    String forSelection(
            Person person,
            @PathVariable String id,
            @RequestParam MultiValueMap<String, String> parameters,
            Model model) {
        return blankForm(projects.require(person, id, Role.ENGINEER), Selection.of(parameters), model);
    }

    @SentOnce
    @PostMapping("/start")
    String start(
            Person person,
            @PathVariable String id,
            @RequestParam MultiValueMap<String, String> parameters,
            HttpServletRequest request,
            HttpServletResponse response,
            Model model) {
        Project project = projects.require(person, id, Role.ENGINEER);
        Selection selection = Selection.of(parameters);
        TypedLimits typed = TypedLimits.of(request.getParameterMap());
        List<FieldError> errors = new ArrayList<>();
        DesignLimits limits = typed.read(errors);
        String mostText = Objects.requireNonNullElse(parameters.getFirst(MOST_SECTIONS), "")
                .strip();
        Integer most = mostSections(mostText, errors);
        boolean stockOnly = parameters.containsKey("stockOnly");
        boolean keepBoltSize = parameters.containsKey("keepBoltSize");
        List<Profile> stock = stockOnly ? stocks.of(project.team()) : limits.sections();
        if (stockOnly && stock.isEmpty()) {
            errors.add(FieldError.of("stockOnly", "design.stock.empty"));
        }
        if (errors.isEmpty()) {
            Resizing.Options options = new Resizing.Options(limits.withSections(stock), keepBoltSize, most);
            return "redirect:"
                    + jobs.start(
                            project,
                            person,
                            "design.resize.working",
                            progress -> resizes.propose(project, person, selection, options, progress));
        }
        response.setStatus(HttpStatus.UNPROCESSABLE_CONTENT.value());
        blankForm(project, selection, model);
        model.addAttribute("limits", typed)
                .addAttribute(MOST_SECTIONS, mostText)
                .addAttribute("stockOnly", stockOnly)
                .addAttribute("keepBoltSize", keepBoltSize)
                .addAttribute("errors", FieldError.byField(errors));
        return FORM;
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
        model.addAttribute("project", project)
                .addAttribute("batch", found)
                .addAttribute("paging", paging)
                .addAttribute("leftOut", resizes.leftOut(found, paging, Language.of(locale)));
        return "design/left-out";
    }

    private String blankForm(Project project, Selection selection, Model model) {
        List<String> marks = members.marks(project, selection);
        model.addAttribute("project", project)
                .addAttribute("selection", selection)
                .addAttribute("chosen", marks.size())
                .addAttribute("marks", Marks.some(marks))
                .addAttribute("stocked", stocks.of(project.team()).size())
                .addAttribute("limits", TypedLimits.of(Map.of()))
                .addAttribute("keepBoltSize", true)
                .addAttribute("errors", Map.of());
        return FORM;
    }

    private static @Nullable Integer mostSections(String text, List<FieldError> errors) {
        if (text.isEmpty()) {
            return null;
        }
        int most = text.matches("\\d{1,3}") ? Integer.parseInt(text) : 0;
        if (most < 1 || most > MOST_DIFFERENT) {
            errors.add(FieldError.of(MOST_SECTIONS, "design.resize.most-sections.error", MOST_DIFFERENT));
        }
        return most;
    }
}
