package tirante.app.project.memo;

import jakarta.servlet.http.HttpServletResponse;
import jakarta.validation.Valid;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.springframework.stereotype.Controller;
import org.springframework.ui.Model;
import org.springframework.util.LinkedMultiValueMap;
import org.springframework.util.MultiValueMap;
import org.springframework.validation.BindingResult;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import tirante.app.account.Person;
import tirante.app.account.team.Role;
import tirante.app.project.Project;
import tirante.app.project.Projects;
import tirante.app.project.job.Jobs;
import tirante.app.project.member.ListedMember;
import tirante.app.project.member.MemberFilter;
import tirante.app.project.member.Members;
import tirante.app.project.member.Selection;
import tirante.app.project.review.ReviewStatus;
import tirante.app.project.review.Reviews;
import tirante.app.storage.SentOnce;
import tirante.app.web.Forms;
import tirante.app.web.QueryStrings;
import tirante.engine.sheet.Verdict;

@Controller
@RequestMapping("/projects/{id}")
class MemoController {
    private final Projects projects;
    private final Members members;
    private final ProjectMemos memos;
    private final Revisions revisions;
    private final Reviews reviews;
    private final Jobs jobs;

    MemoController(
            Projects projects, Members members, ProjectMemos memos, Revisions revisions, Reviews reviews, Jobs jobs) {
        this.reviews = reviews;
        this.projects = projects;
        this.members = members;
        this.memos = memos;
        this.revisions = revisions;
        this.jobs = jobs;
    }

    @GetMapping("/memo")
    void draft(
            Person person,
            @PathVariable String id,
            @RequestParam MultiValueMap<String, String> parameters,
            Locale locale,
            HttpServletResponse response)
            throws IOException {
        Project project = projects.require(person, id, Role.VIEWER);
        memos.sendDraft(
                project, person, MemoRequest.ofPage(parameters, locale), parameters.containsKey("download"), response);
    }

    @GetMapping("/revisions")
    String list(
            Person person,
            @PathVariable String id,
            @RequestParam MultiValueMap<String, String> parameters,
            Locale locale,
            Model model) {
        Project project = projects.require(person, id, Role.VIEWER);
        Selection selection = MemoRequest.ofPage(parameters, locale).selection();
        List<ListedMember> chosen = members.select(project, selection);
        List<Revision> newestFirst = new ArrayList<>(revisions.of(project));
        Collections.reverse(newestFirst);
        ReviewStatus review = reviews.status(project);
        model.addAttribute("project", project)
                .addAttribute("person", person)
                .addAttribute("selection", selection)
                .addAttribute("chosen", chosen.size())
                .addAttribute(
                        "notPassing",
                        chosen.stream()
                                .filter(member -> member.summary().verdict() != Verdict.PASS)
                                .count())
                .addAttribute("review", review)
                .addAttribute("unchanged", revisions.wouldRepeatTheLast(project, chosen.size(), review))
                .addAttribute("next", newestFirst.size())
                .addAttribute("revisions", newestFirst);
        return "project/revisions";
    }

    @SentOnce
    @PostMapping("/revisions")
    String issue(
            Person person,
            @PathVariable String id,
            @Valid IssueForm form,
            BindingResult validation,
            @RequestParam MultiValueMap<String, String> parameters,
            Locale locale,
            Model model,
            HttpServletResponse response) {
        Project project = projects.require(person, id, Role.ENGINEER);
        MemoRequest request = MemoRequest.ofPage(parameters, locale);
        if (Forms.rejected(validation, model, response)) {
            model.addAttribute("note", form.note());
            return list(person, id, parameters, locale, model);
        }
        Integer number = form.expected();
        return "redirect:"
                + jobs.start(
                        project,
                        person,
                        "project.memo.issuing",
                        progress -> project.address() + "/revisions#"
                                + revisions
                                        .issue(project, person, number, form.note(), request, progress)
                                        .name());
    }

    /** Redirects to a draft. Its buttons belong to the form that issues a memo, so they arrive as a POST. */
    @PostMapping("/memo")
    String toDraft(Person person, @PathVariable String id, @RequestParam MultiValueMap<String, String> parameters) {
        Project project = projects.require(person, id, Role.VIEWER);
        MultiValueMap<String, String> options = new LinkedMultiValueMap<>(parameters);
        options.keySet()
                .removeIf(name -> !MemberFilter.PARAMETERS.contains(name)
                        && !Set.of("member", "detail", "units", "download").contains(name));
        return "redirect:" + project.address() + "/memo" + QueryStrings.of(options);
    }

    @GetMapping("/revisions/{number}/memo")
    void issued(
            Person person,
            @PathVariable String id,
            @PathVariable String number,
            @RequestParam(defaultValue = "false") boolean download,
            HttpServletResponse response)
            throws IOException {
        revisions.send(projects.require(person, id, Role.VIEWER), number, download, response);
    }

    @SentOnce
    @PostMapping("/revisions/{number}/check")
    String check(Person person, @PathVariable String id, @PathVariable String number) {
        Project project = projects.require(person, id, Role.ENGINEER);
        return "redirect:" + project.address() + "/revisions#"
                + revisions.markChecked(project, person, number).name();
    }
}
