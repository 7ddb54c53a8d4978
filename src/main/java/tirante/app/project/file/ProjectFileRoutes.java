package tirante.app.project.file;

import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.media.Content;
import io.swagger.v3.oas.annotations.parameters.RequestBody;
import io.swagger.v3.oas.annotations.tags.Tag;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.io.InputStream;
import java.util.Map;
import java.util.UUID;
import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpStatus;
import org.springframework.http.MediaType;
import org.springframework.stereotype.Controller;
import org.springframework.ui.Model;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.ResponseBody;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.multipart.MultipartFile;
import tirante.app.account.Person;
import tirante.app.account.team.Role;
import tirante.app.project.Project;
import tirante.app.project.Projects;
import tirante.app.project.StorageQuota;
import tirante.app.project.job.LongWork;
import tirante.app.storage.SentOnce;
import tirante.app.storage.Uuids;
import tirante.app.web.Downloads;
import tirante.app.web.RequestBodies;
import tirante.app.web.SpoolFile;
import tirante.engine.text.InvalidInputException;

/** Downloads and uploads project files, on the pages and on the API. */
@Controller
class ProjectFileRoutes {
    private final Projects projects;
    private final ProjectFileWriter writer;
    private final ProjectFileReader reader;
    private final LongWork longWork;
    private final StorageQuota quota;

    ProjectFileRoutes(
            Projects projects,
            ProjectFileWriter writer,
            ProjectFileReader reader,
            LongWork longWork,
            StorageQuota quota) {
        this.projects = projects;
        this.writer = writer;
        this.reader = reader;
        this.longWork = longWork;
        this.quota = quota;
    }

    @Tag(name = "Projects")
    @Operation(
            summary = "The whole project as one JSON file",
            description = "With history, deleted members and issued memos.")
    @ResponseBody
    @GetMapping({"/projects/{id}/file", "/api/v1/projects/{id}/file"})
    void export(Person person, @PathVariable String id, HttpServletResponse response) throws IOException {
        Project project = projects.require(person, id, Role.VIEWER);
        try (SpoolFile file = longWork.run(person, () -> SpoolFile.of(out -> writer.write(project, out)))) {
            response.setContentType(MediaType.APPLICATION_JSON_VALUE);
            response.setHeader(HttpHeaders.CONTENT_DISPOSITION, Downloads.attachment(project.name(), "tirante.json"));
            file.sendTo(response);
        }
    }

    @Tag(name = "Projects")
    @Operation(
            summary = "Make a new project from a project file",
            description =
                    "The body is the file, which must fit in the team's storage quota. `team` is the caller's own unless given.",
            requestBody =
                    @RequestBody(required = true, content = @Content(mediaType = MediaType.APPLICATION_JSON_VALUE)))
    @ResponseBody
    @PostMapping("/api/v1/projects/file")
    @ResponseStatus(HttpStatus.CREATED)
    Map<String, UUID> receive(Person person, HttpServletRequest request) throws IOException {
        UUID team = Projects.teamOrOwn(person, request.getParameter("team"));
        try (SpoolFile file = RequestBodies.spool(request, quota.largestProjectFile())) {
            return Map.of(
                    "id",
                    longWork.run(person, () -> reader.read(person, team, file.read()))
                            .id());
        }
    }

    @GetMapping("/projects/file")
    String form(Person person, Model model) {
        model.addAttribute("teams", projects.teamsToWriteIn(person));
        return "project/file";
    }

    @SentOnce
    @PostMapping("/projects/file")
    String upload(
            Person person,
            @RequestParam String team,
            @RequestParam MultipartFile file,
            Model model,
            HttpServletResponse response)
            throws IOException {
        try (InputStream in = file.getInputStream()) {
            return "redirect:"
                    + longWork.run(person, () -> reader.read(person, Uuids.parse(team), in))
                            .address();
        } catch (InvalidInputException invalid) {
            response.setStatus(HttpStatus.UNPROCESSABLE_CONTENT.value());
            model.addAttribute("rejections", invalid.errors()).addAttribute("team", team);
            return form(person, model);
        }
    }
}
