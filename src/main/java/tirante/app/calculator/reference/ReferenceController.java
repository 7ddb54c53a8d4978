package tirante.app.calculator.reference;

import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.springframework.http.CacheControl;
import org.springframework.http.MediaType;
import org.springframework.http.ResponseEntity;
import org.springframework.stereotype.Controller;
import org.springframework.ui.Model;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import tirante.app.calculator.design.SearchGate;
import tirante.app.editor.MemberLinks;
import tirante.app.web.RefusedException;
import tirante.engine.catalog.Catalog;
import tirante.engine.catalog.SectionSeries;
import tirante.engine.catalog.Steels;
import tirante.engine.member.RuleSet;
import tirante.engine.section.Profile;
import tirante.engine.text.Keyed;
import tirante.engine.text.Language;
import tirante.engine.text.Message;

@Controller
@RequestMapping("/reference")
class ReferenceController {
    /** The page is fetched again at each key, and the letters of a tube alone match thousands of rows. */
    private static final int MOST_FOUND = 150;

    private static final int MOST_NEAREST = 5;

    private final SearchGate gate;

    /** A table under its group's key. */
    public record Shown(String shape, SectionTable table) {}

    ReferenceController(SearchGate gate) {
        this.gate = gate;
    }

    @GetMapping
    String sections(
            @RequestParam(defaultValue = "angle") String shape,
            @RequestParam(defaultValue = "") String q,
            Locale locale,
            Model model) {
        SectionGroup chosen = Keyed.find(SectionGroup.values(), shape).orElseThrow(RefusedException::notFound);
        Language language = Language.of(locale);
        List<Profile> found = q.isBlank() ? chosen.sections() : Catalog.matching(q);
        boolean nearest = found.isEmpty();
        List<Profile> listed;
        if (nearest) {
            listed = Catalog.suggest(q, MOST_NEAREST).stream()
                    .map(Catalog::component)
                    .toList();
        } else {
            listed = q.isBlank() ? chosen.overview() : found.subList(0, Math.min(MOST_FOUND, found.size()));
        }
        Message partial =
                Message.of(q.isBlank() ? "reference.count.sizes" : "reference.count.some", listed.size(), found.size());
        model.addAttribute(
                        "shapes",
                        Arrays.stream(SectionGroup.values())
                                .map(SectionGroup::key)
                                .toList())
                .addAttribute("shape", q.isBlank() ? chosen.key() : "")
                .addAttribute("q", q)
                .addAttribute("nearest", nearest)
                .addAttribute("count", listed.size() < found.size() ? partial.in(language) : listed.size())
                .addAttribute("tables", tables(listed, language));
        return "reference/sections";
    }

    /** Lists, one to a line, the names that the member form suggests but does not carry in its page. */
    @GetMapping("/names")
    ResponseEntity<String> furtherNames() {
        List<SectionSeries> further = Arrays.stream(SectionSeries.values())
                .filter(series -> !series.standard())
                .toList();
        return ResponseEntity.ok()
                .contentType(MediaType.TEXT_PLAIN)
                .cacheControl(CacheControl.maxAge(Duration.ofHours(1)))
                .body(Catalog.listed(further).stream().map(Profile::designation).collect(Collectors.joining("\n")));
    }

    @GetMapping("/open")
    String open(@RequestParam String section, HttpServletRequest request, HttpServletResponse response, Locale locale) {
        Profile found = Catalog.find(section)
                .filter(profile -> profile.designation() != null)
                .orElseThrow(RefusedException::notFound);
        return "redirect:"
                + MemberLinks.calculator(
                        gate.run(request, response, () -> SampleMember.of(found)), Language.of(locale));
    }

    @GetMapping("/steels")
    String steels(Model model) {
        model.addAttribute("steels", Steels.all());
        return "reference/steels";
    }

    @GetMapping("/bolts")
    String bolts(@RequestParam(defaultValue = "2024") String rules, Model model) {
        RuleSet chosen = Keyed.find(RuleSet.values(), rules).orElseThrow(RefusedException::notFound);
        model.addAttribute(
                        "ruleSets",
                        Arrays.stream(RuleSet.values()).map(RuleSet::key).toList())
                .addAttribute("rules", chosen.key())
                .addAttribute("tables", BoltTable.of(chosen));
        return "reference/bolts";
    }

    private static List<Shown> tables(List<Profile> sections, Language language) {
        List<Shown> tables = new ArrayList<>();
        for (SectionGroup group : SectionGroup.values()) {
            List<Profile> rows = sections.stream().filter(group::holds).toList();
            if (!rows.isEmpty()) {
                tables.add(new Shown(group.key(), SectionTable.of(rows, language)));
            }
        }
        return tables;
    }
}
