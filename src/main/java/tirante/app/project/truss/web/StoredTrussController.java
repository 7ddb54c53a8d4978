package tirante.app.project.truss.web;

import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.function.Function;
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
import tirante.app.calculator.design.SearchGate;
import tirante.app.editor.MemberLinks;
import tirante.app.project.Marks;
import tirante.app.project.Project;
import tirante.app.project.Projects;
import tirante.app.project.truss.ListedTruss;
import tirante.app.project.truss.PreparedTruss;
import tirante.app.project.truss.RecheckedTruss;
import tirante.app.project.truss.TrussEdits;
import tirante.app.project.truss.TrussVersion;
import tirante.app.project.truss.Trusses;
import tirante.app.storage.Paging;
import tirante.app.storage.SentOnce;
import tirante.app.storage.Uuids;
import tirante.app.truss.form.TrussForm;
import tirante.app.truss.page.TrussView;
import tirante.app.web.Forms;
import tirante.app.web.RefusedException;
import tirante.engine.report.truss.TrussVerdict;
import tirante.engine.text.InvalidInputException;
import tirante.engine.text.Language;
import tirante.engine.text.Message;
import tirante.engine.truss.TrussLimits;
import tirante.engine.truss.check.CheckedBar;
import tirante.engine.truss.check.CheckedTruss;

/** The pages that list a project's trusses, and show one with its history. */
@Controller
@RequestMapping("/projects/{id}/trusses")
class StoredTrussController {
    private static final int VERSIONS_ON_A_PAGE = 10;

    private final Projects projects;
    private final Trusses trusses;
    private final TrussEdits edits;
    private final SearchGate gate;

    /** A version, its verdict and its mass in kg under today's engine, and how it differs from the one before. */
    public record Entry(
            TrussVersion version,
            TrussVerdict verdict,
            @Nullable Double mass,
            List<Message> changes) {}

    StoredTrussController(Projects projects, Trusses trusses, TrussEdits edits, SearchGate gate) {
        this.projects = projects;
        this.trusses = trusses;
        this.edits = edits;
        this.gate = gate;
    }

    @GetMapping
    String list(Person person, @PathVariable String id, Model model) {
        Project project = projects.require(person, id, Role.VIEWER);
        model.addAttribute("project", project)
                .addAttribute(
                        "deleted",
                        trusses.everIn(project).stream()
                                .filter(ListedTruss::deleted)
                                .toList());
        return "truss/stored/list";
    }

    /** Shows the latest version, whose bars lead to their members, or an earlier one, whose bars open in the calculator. */
    @GetMapping("/{truss}")
    String show(
            Person person,
            @PathVariable String id,
            @PathVariable String truss,
            @RequestParam(required = false) @Nullable String version,
            Locale locale,
            Model model,
            HttpServletRequest request,
            HttpServletResponse response) {
        Project project = projects.require(person, id, Role.VIEWER);
        ListedTruss stored = trusses.require(project, truss);
        int number = version == null ? stored.version() : Uuids.number(version);
        Language language = Language.of(locale);
        Map<String, UUID> members =
                number == stored.version() && stored.inStep() ? trusses.members(stored.id()) : Map.of();
        Function<CheckedBar, String> sheets =
                bar -> Optional.ofNullable(members.get(Marks.key(bar.bar().mark())))
                        .map(project::addressOf)
                        .orElseGet(() -> MemberLinks.calculator(bar.member(), language));
        model.addAttribute("project", project).addAttribute("truss", stored).addAttribute("number", number);
        return gate.run(request, response, () -> {
            RecheckedTruss found = trusses.check(stored, number);
            TrussForm form = TrussForm.of(request.getParameterMap(), language)
                    .withNotes(found.content().notes())
                    .withRoof(found.content().roof());
            CheckedTruss checked = found.checked();
            model.addAttribute("form", form)
                    .addAttribute("remarks", found.verdict().remarks())
                    .addAttribute(
                            "shown",
                            checked == null
                                    ? null
                                    : TrussView.of(
                                            checked, found.verdict(), List.of(), form.text("view"), sheets, language));
            return "truss/stored/show";
        });
    }

    @GetMapping("/{truss}/history")
    String history(
            Person person,
            @PathVariable String id,
            @PathVariable String truss,
            @RequestParam(defaultValue = "0") int page,
            Locale locale,
            Model model,
            HttpServletRequest request,
            HttpServletResponse response) {
        Project project = projects.require(person, id, Role.VIEWER);
        ListedTruss stored = trusses.require(project, truss);
        // Each version is checked, so a page holds no more bars in all than the largest truss has.
        int bars = Math.max(1, trusses.content(stored).document().path("bars").size());
        int size = Math.max(1, Math.min(VERSIONS_ON_A_PAGE, TrussLimits.BARS / bars));
        Paging paging = Paging.nearest(page, size, stored.version());
        List<Entry> entries = new ArrayList<>();
        for (long skipped = paging.offset(); skipped < paging.end(); skipped++) {
            int number = stored.version() - (int) skipped;
            entries.add(gate.run(request, response, () -> entry(stored, number, Language.of(locale))));
        }
        model.addAttribute("project", project)
                .addAttribute("truss", stored)
                .addAttribute("paging", paging)
                .addAttribute("entries", entries);
        return "truss/stored/history";
    }

    @SentOnce
    @PostMapping("/{truss}/delete")
    String delete(
            Person person,
            @PathVariable String id,
            @PathVariable String truss,
            @RequestParam int version,
            RedirectAttributes redirect) {
        Project project = projects.require(person, id, Role.ENGINEER);
        ListedTruss deleted = edits.delete(project, person, trusses.require(project, truss), version);
        return Forms.done(redirect, project.address() + "/trusses", "truss.project.deleted", deleted.mark());
    }

    @SentOnce
    @PostMapping("/{truss}/restore")
    String restore(
            Person person,
            @PathVariable String id,
            @PathVariable String truss,
            @RequestParam int version,
            @RequestParam int to,
            HttpServletRequest request,
            HttpServletResponse response,
            RedirectAttributes redirect) {
        Project project = projects.require(person, id, Role.ENGINEER);
        ListedTruss stored = trusses.require(project, truss);
        try {
            PreparedTruss wanted = gate.run(request, response, () -> edits.prepareRestoring(project, stored, to));
            ListedTruss restored = edits.restore(project, person, stored, version, wanted);
            return Forms.done(redirect, restored.address(), "truss.project.restored", restored.mark());
        } catch (InvalidInputException invalid) {
            throw new RefusedException(
                    HttpStatus.UNPROCESSABLE_CONTENT,
                    "project.error.nothing-saved",
                    invalid.errors().get(0).message());
        }
    }

    private Entry entry(ListedTruss truss, int number, Language language) {
        RecheckedTruss found = trusses.check(truss, number);
        CheckedTruss checked = found.checked();
        return new Entry(
                trusses.version(truss, number),
                found.verdict(),
                checked == null ? null : checked.analysis().mass(),
                number == 1
                        ? List.of()
                        : TrussChanges.between(
                                trusses.version(truss, number - 1).content(), found.content(), language));
    }
}
