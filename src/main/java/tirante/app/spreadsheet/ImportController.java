package tirante.app.spreadsheet;

import jakarta.servlet.http.HttpServletResponse;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpStatus;
import org.springframework.stereotype.Controller;
import org.springframework.ui.Model;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.multipart.MultipartFile;
import tirante.app.account.Person;
import tirante.app.account.team.Role;
import tirante.app.project.Project;
import tirante.app.project.Projects;
import tirante.app.project.job.Jobs;
import tirante.app.project.member.ListedMember;
import tirante.app.project.member.MemberFilter;
import tirante.app.project.member.MemberOrder;
import tirante.app.project.member.Members;
import tirante.app.spreadsheet.column.Answers;
import tirante.app.spreadsheet.column.Column;
import tirante.app.spreadsheet.plan.Family;
import tirante.app.spreadsheet.table.FileLimits;
import tirante.app.storage.Paging;
import tirante.app.storage.SentOnce;
import tirante.app.web.RefusedException;
import tirante.engine.member.connection.Connection;
import tirante.engine.member.load.Action;
import tirante.engine.text.Language;

/** The pages of an import: the file, its preview, and the confirmation. */
@Controller
class ImportController {
    private static final int PAGE = 100;
    private static final int MOST_MARKS_OFFERED = 2000;
    private static final List<Map.Entry<String, List<Column>>> MEANINGS = Stream.of(
                    "main", "forces", "connection", "member", "connection-more")
            .map(topic -> Map.entry(
                    topic,
                    Arrays.stream(Column.values())
                            .filter(column -> column.topic().equals(topic))
                            .toList()))
            .toList();

    private final Projects projects;
    private final Members members;
    private final Uploads uploads;
    private final Imports imports;
    private final Jobs jobs;

    ImportController(Projects projects, Members members, Uploads uploads, Imports imports, Jobs jobs) {
        this.projects = projects;
        this.members = members;
        this.uploads = uploads;
        this.imports = imports;
        this.jobs = jobs;
    }

    @GetMapping("/projects/{id}/import")
    String form(Person person, @PathVariable String id, Model model) {
        model.addAttribute("project", projects.require(person, id, Role.ENGINEER))
                .addAttribute("columns", Column.OF_LISTS)
                .addAttribute("mostBytes", FileLimits.BYTES);
        return "spreadsheet/import";
    }

    @SentOnce
    @PostMapping("/projects/{id}/import")
    String upload(
            Person person,
            @PathVariable String id,
            @RequestParam(required = false) @Nullable MultipartFile file,
            @RequestParam(defaultValue = "") String pasted,
            Model model,
            HttpServletResponse response)
            throws IOException {
        Project project = projects.require(person, id, Role.ENGINEER);
        String name = file == null ? "" : Objects.requireNonNullElse(file.getOriginalFilename(), "");
        boolean hasFile = file != null && (!name.isEmpty() || !file.isEmpty());
        boolean tooLarge = file != null && file.getSize() > FileLimits.BYTES;
        if (tooLarge || (!hasFile && pasted.isBlank())) {
            response.setStatus((tooLarge ? HttpStatus.CONTENT_TOO_LARGE : HttpStatus.UNPROCESSABLE_CONTENT).value());
            model.addAttribute("problem", tooLarge ? "spreadsheet.limit.bytes" : "spreadsheet.upload.nothing");
            return form(person, id, model);
        }
        try (InputStream content = file != null && hasFile
                ? file.getInputStream()
                : new ByteArrayInputStream(pasted.getBytes(StandardCharsets.UTF_8))) {
            return review(project, person, uploads.add(project, person, name, content), Answers.NONE, "");
        }
    }

    @GetMapping("/projects/{id}/import/{upload}")
    String preview(
            Person person,
            @PathVariable String id,
            @PathVariable("upload") String uploadId,
            @RequestParam(defaultValue = "0") int page,
            @RequestParam(name = "bars", defaultValue = "0") int barPage,
            Locale locale,
            Model model) {
        Project project = projects.require(person, id, Role.ENGINEER);
        Upload upload = uploads.require(project, uploadId);
        if (!upload.outcome().isEmpty()) {
            return "redirect:" + upload.outcome();
        }
        Preview preview = uploads.preview(upload, Language.of(locale)).orElseThrow(RefusedException::notFound);
        Paging ofLines = Paging.nearest(page, PAGE, preview.lines().size());
        Paging ofBars = Paging.nearest(barPage, PAGE, preview.bars().size());
        model.addAttribute("project", project)
                .addAttribute("address", upload.address())
                .addAttribute("name", upload.name())
                .addAttribute("answers", upload.answers())
                .addAttribute("preview", preview)
                .addAttribute("paging", ofLines)
                .addAttribute("lines", preview.lines().subList((int) ofLines.offset(), (int) ofLines.end()))
                .addAttribute("barPaging", ofBars)
                .addAttribute("bars", preview.bars().subList((int) ofBars.offset(), (int) ofBars.end()))
                .addAttribute("meanings", MEANINGS)
                .addAttribute("categories", Action.Category.values())
                .addAttribute(
                        "sizingChoices",
                        List.of(
                                Map.entry(Answers.FAMILY, Family.values()),
                                Map.entry(Answers.CONNECTION, Connection.Type.named())))
                .addAttribute("marks", preview.ofForces() ? marks(project) : List.of());
        return "spreadsheet/preview";
    }

    /** Takes the answers, which both buttons of the preview send. Only the import button sends the fingerprint. */
    @SentOnce
    @PostMapping("/projects/{id}/import/{upload}")
    String answer(
            Person person,
            @PathVariable String id,
            @PathVariable("upload") String uploadId,
            @RequestParam Map<String, String> form) {
        Project project = projects.require(person, id, Role.ENGINEER);
        Upload upload = uploads.require(project, uploadId);
        Optional<Preview> seen = uploads.preview(upload, Language.ENGLISH);
        if (seen.isEmpty()) {
            return "redirect:" + upload.address();
        }
        String agreedFingerprint = form.getOrDefault("fingerprint", "");
        if (!agreedFingerprint.isEmpty() && seen.get().ofForces() && !form.containsKey("signChecked")) {
            return "redirect:" + upload.address() + "?unconfirmed#confirm";
        }
        return review(
                project,
                person,
                upload,
                answersAfter(upload.answers(), form, seen.get().source()),
                agreedFingerprint);
    }

    /** Merges the answers. Another sheet or heading row has other columns, so it discards the earlier answers. */
    private static Answers answersAfter(Answers earlier, Map<String, String> form, Preview.@Nullable Source seen) {
        if (seen != null) {
            String sheet = form.getOrDefault(Answers.SHEET, seen.sheet());
            if (!sheet.equals(seen.sheet())) {
                return Answers.NONE.with(Map.of(Answers.SHEET, sheet));
            }
            String headingRow = form.getOrDefault(Answers.HEADING_ROW, Integer.toString(seen.headingRow()));
            if (!headingRow.equals(Integer.toString(seen.headingRow()))) {
                return Answers.NONE.with(Map.of(Answers.SHEET, sheet, Answers.HEADING_ROW, headingRow));
            }
        }
        return earlier.with(form);
    }

    private String review(Project project, Person person, Upload upload, Answers answers, String agreedFingerprint) {
        String title = agreedFingerprint.isEmpty() ? "spreadsheet.job.reading" : "spreadsheet.job.importing";
        return "redirect:"
                + jobs.start(
                        project,
                        person,
                        title,
                        progress -> imports.review(project, person, upload, answers, agreedFingerprint, progress));
    }

    private List<String> marks(Project project) {
        return members
                .page(
                        project,
                        MemberFilter.NONE,
                        MemberOrder.MARK,
                        false,
                        new Paging(0, MOST_MARKS_OFFERED, project.memberCount()))
                .stream()
                .map(ListedMember::mark)
                .toList();
    }
}
