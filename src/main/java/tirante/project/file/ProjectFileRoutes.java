package tirante.project.file;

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
import tirante.account.Person;
import tirante.account.Role;
import tirante.project.Ids;
import tirante.project.Project;
import tirante.project.Projects;
import tirante.text.InvalidInputException;
import tirante.web.Downloads;
import tirante.web.RequestBodies;

/** The project file, on the pages and on the API. */
@Controller
class ProjectFileRoutes {
    private final Projects projects;
    private final ProjectFileWriter writer;
    private final ProjectFileReader reader;

    ProjectFileRoutes(Projects projects, ProjectFileWriter writer, ProjectFileReader reader) {
        this.projects = projects;
        this.writer = writer;
        this.reader = reader;
    }

    @Tag(name = "Projects")
    @Operation(
            summary = "The whole project as one JSON file",
            description = "With history, deleted members and issued memos.")
    @ResponseBody
    @GetMapping({"/projects/{id}/file", "/api/v1/projects/{id}/file"})
    void export(Person person, @PathVariable String id, HttpServletResponse response) throws IOException {
        Project project = projects.require(person, id, Role.VIEWER);
        response.setContentType(MediaType.APPLICATION_JSON_VALUE);
        response.setHeader(HttpHeaders.CONTENT_DISPOSITION, Downloads.attachment(project.name(), "tirante.json"));
        writer.write(project, response.getOutputStream());
    }

    @Tag(name = "Projects")
    @Operation(
            summary = "Make a new project from a project file",
            description = "The body is the file, up to 256 MB. `team` is the caller's own unless given.",
            requestBody =
                    @RequestBody(required = true, content = @Content(mediaType = MediaType.APPLICATION_JSON_VALUE)))
    @ResponseBody
    @PostMapping("/api/v1/projects/file")
    @ResponseStatus(HttpStatus.CREATED)
    Map<String, UUID> receive(Person person, HttpServletRequest request) throws IOException {
        if (request.getContentLengthLong() > ProjectFileReader.MOST_BYTES) {
            throw RequestBodies.tooLarge(ProjectFileReader.MOST_BYTES);
        }
        String team = request.getParameter("team");
        return Map.of(
                "id",
                reader.read(person, team == null ? person.ownTeam() : Ids.parse(team), request.getInputStream())
                        .id());
    }

    @GetMapping("/projects/file")
    String form(Person person, Model model) {
        model.addAttribute("teams", projects.teamsToWriteIn(person));
        return "project/file";
    }

    @PostMapping("/projects/file")
    String upload(
            Person person,
            @RequestParam String team,
            @RequestParam MultipartFile file,
            Model model,
            HttpServletResponse response)
            throws IOException {
        try (InputStream in = file.getInputStream()) {
            return "redirect:" + reader.read(person, Ids.parse(team), in).address();
        } catch (InvalidInputException invalid) {
            response.setStatus(HttpStatus.UNPROCESSABLE_CONTENT.value());
            model.addAttribute("errors", invalid.errors()).addAttribute("team", team);
            return form(person, model);
        }
    }
}
