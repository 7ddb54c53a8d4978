package tirante.app.project.resize;

import jakarta.servlet.http.HttpServletResponse;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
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
import tirante.app.account.team.Team;
import tirante.app.account.team.Teams;
import tirante.app.calculator.design.TypedLimits;
import tirante.app.storage.Uuids;
import tirante.app.web.Forms;
import tirante.engine.catalog.Catalog;
import tirante.engine.design.DesignLimits;
import tirante.engine.section.Profile;
import tirante.engine.text.InvalidInputException;
import tirante.engine.text.Language;
import tirante.engine.text.Message;

@Controller
@RequestMapping("/teams/{id}/stock")
class StockController {
    private static final String PAGE = "design/stock";
    private static final int MOST_ERRORS = 20;

    private final Teams teams;
    private final Stocks stocks;

    StockController(Teams teams, Stocks stocks) {
        this.teams = teams;
        this.stocks = stocks;
    }

    @GetMapping
    String show(Person person, @PathVariable String id, Locale locale, Model model) {
        List<Profile> stocked = addStock(teams.require(person, Uuids.parse(id), Role.VIEWER), model);
        model.addAttribute(
                "text",
                stocked.stream()
                        .map(section -> section.name(Language.of(locale)))
                        .collect(Collectors.joining("\n")));
        return PAGE;
    }

    @PostMapping
    String save(
            Person person,
            @PathVariable String id,
            @RequestParam(defaultValue = "") String sections,
            @RequestParam int version,
            Model model,
            HttpServletResponse response,
            RedirectAttributes redirect) {
        Team team = teams.require(person, Uuids.parse(id), Role.ENGINEER);
        List<Message> errors = new ArrayList<>();
        List<Profile> typed = read(sections, errors);
        if (errors.isEmpty() && stocks.replace(team, version, typed)) {
            return Forms.done(redirect, "/teams/" + team.id() + "/stock", "design.stock.saved");
        }
        addStock(team, model);
        if (errors.isEmpty()) {
            errors.add(Message.of("design.stock.conflict"));
            response.setStatus(HttpStatus.CONFLICT.value());
        } else {
            model.addAttribute("version", version);
            response.setStatus(HttpStatus.UNPROCESSABLE_CONTENT.value());
        }
        model.addAttribute("text", sections).addAttribute("problems", errors);
        return PAGE;
    }

    private List<Profile> addStock(Team team, Model model) {
        List<Profile> stocked = stocks.of(team);
        model.addAttribute("team", team)
                .addAttribute("editable", team.allows(Role.ENGINEER))
                .addAttribute("stocked", stocked)
                .addAttribute("version", Stocks.versionOf(stocked));
        return stocked;
    }

    private static List<Profile> read(String text, List<Message> errors) {
        List<String> names = TypedLimits.sectionNames(text);
        List<Profile> sections = new ArrayList<>();
        if (names.size() > DesignLimits.MOST_SECTIONS) {
            errors.add(Message.of("error.array-length", DesignLimits.MOST_SECTIONS));
            return sections;
        }
        for (int i = 0; i < names.size() && errors.size() < MOST_ERRORS; i++) {
            try {
                sections.add(Catalog.component(names.get(i)));
            } catch (InvalidInputException unknown) {
                errors.add(unknown.errors().get(0).message());
            }
        }
        return sections;
    }
}
