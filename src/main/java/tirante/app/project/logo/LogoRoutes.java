package tirante.app.project.logo;

import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.media.Content;
import io.swagger.v3.oas.annotations.parameters.RequestBody;
import io.swagger.v3.oas.annotations.tags.Tag;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.io.InputStream;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpStatus;
import org.springframework.http.MediaType;
import org.springframework.stereotype.Controller;
import org.springframework.ui.Model;
import org.springframework.web.bind.annotation.DeleteMapping;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.PutMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.ResponseBody;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.multipart.MultipartFile;
import org.springframework.web.servlet.mvc.support.RedirectAttributes;
import tirante.app.account.Person;
import tirante.app.account.team.Role;
import tirante.app.account.team.Team;
import tirante.app.account.team.Teams;
import tirante.app.storage.Uuids;
import tirante.app.web.Forms;
import tirante.app.web.RefusedException;
import tirante.app.web.RequestBodies;
import tirante.engine.text.InvalidInputException;

/** Sets and removes a team's logo, on the pages and on the API. */
@Controller
class LogoRoutes {
    private final Teams teams;
    private final Logos logos;

    LogoRoutes(Teams teams, Logos logos) {
        this.teams = teams;
        this.logos = logos;
    }

    @GetMapping("/teams/{id}/logo")
    String show(Person person, @PathVariable String id, Model model) {
        Team team = teams.require(person, Uuids.parse(id), Role.VIEWER);
        model.addAttribute("team", team)
                .addAttribute("owner", team.allows(Role.OWNER))
                .addAttribute("logo", logos.addressOf(team))
                .addAttribute("kilobytes", LogoImage.MOST_KILOBYTES)
                .addAttribute("pixels", LogoImage.MOST_PIXELS_A_SIDE);
        return "review/logo";
    }

    @PostMapping("/teams/{id}/logo")
    String upload(
            Person person,
            @PathVariable String id,
            @RequestParam(required = false) @Nullable MultipartFile file,
            Model model,
            HttpServletResponse response,
            RedirectAttributes redirect)
            throws IOException {
        Team team = owned(person, id);
        try (InputStream in = file == null ? InputStream.nullInputStream() : file.getInputStream()) {
            logos.replace(team, in.readNBytes(LogoImage.MOST_BYTES + 1));
            return Forms.done(redirect, "/teams/" + team.id() + "/logo", "review.logo.saved");
        } catch (InvalidInputException invalid) {
            Forms.reject(invalid.errors(), model, response);
        } catch (RefusedException refusal) {
            Forms.refuse(refusal, model, response);
        }
        return show(person, id, model);
    }

    @PostMapping("/teams/{id}/logo/remove")
    String remove(Person person, @PathVariable String id, RedirectAttributes redirect) {
        Team team = owned(person, id);
        logos.remove(team);
        return Forms.done(redirect, "/teams/" + team.id() + "/logo", "review.logo.removed");
    }

    @Tag(name = "Projects")
    @Operation(
            summary = "Set the logo of a team's memos",
            description = "The body is a PNG or a JPEG of up to " + LogoImage.MOST_KILOBYTES + " kB and "
                    + LogoImage.MOST_PIXELS_A_SIDE + " pixels a side.",
            requestBody =
                    @RequestBody(
                            required = true,
                            content = {
                                @Content(mediaType = MediaType.IMAGE_PNG_VALUE),
                                @Content(mediaType = MediaType.IMAGE_JPEG_VALUE)
                            }))
    @ResponseBody
    @PutMapping("/api/v1/teams/{id}/logo")
    @ResponseStatus(HttpStatus.NO_CONTENT)
    void put(Person person, @PathVariable String id, HttpServletRequest request) throws IOException {
        logos.replace(owned(person, id), RequestBodies.read(request, LogoImage.MOST_BYTES));
    }

    @Tag(name = "Projects")
    @Operation(summary = "Remove a team's logo", description = "Issued memos keep it.")
    @ResponseBody
    @DeleteMapping("/api/v1/teams/{id}/logo")
    @ResponseStatus(HttpStatus.NO_CONTENT)
    void delete(Person person, @PathVariable String id) {
        logos.remove(owned(person, id));
    }

    private Team owned(Person person, String id) {
        return teams.require(person, Uuids.parse(id), Role.OWNER);
    }
}
