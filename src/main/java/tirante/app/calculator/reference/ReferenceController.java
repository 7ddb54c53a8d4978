package tirante.app.calculator.reference;

import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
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
import tirante.engine.member.Shape;
import tirante.engine.section.Profile;
import tirante.engine.text.Keyed;
import tirante.engine.text.Language;

@Controller
@RequestMapping("/reference")
class ReferenceController {
    private static final List<Shape.Kind> SHAPES = Arrays.stream(SectionSeries.values())
            .map(SectionSeries::kind)
            .distinct()
            .toList();

    private final SearchGate gate;

    /** A table under its shape's key. */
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
        Shape.Kind chosen = Keyed.find(Shape.Kind.values(), shape).orElseThrow(RefusedException::notFound);
        List<Profile> found = q.isBlank()
                ? Catalog.all().stream()
                        .filter(section -> section.kind() == chosen
                                && Catalog.seriesOf(section).orElseThrow().standard())
                        .toList()
                : Catalog.matching(q);
        boolean nearest = found.isEmpty();
        List<Profile> listed =
                nearest ? Catalog.suggest(q, 5).stream().map(Catalog::component).toList() : found;
        List<Shown> tables = SHAPES.stream()
                .map(kind -> new Shown(
                        kind.key(),
                        SectionTable.of(
                                kind,
                                listed.stream()
                                        .filter(section -> section.kind() == kind)
                                        .toList(),
                                Language.of(locale))))
                .filter(shown -> !shown.table().rows().isEmpty())
                .toList();
        model.addAttribute("shapes", SHAPES.stream().map(Shape.Kind::key).toList())
                .addAttribute("shape", q.isBlank() ? chosen.key() : "")
                .addAttribute("q", q)
                .addAttribute("nearest", nearest)
                .addAttribute("count", listed.size())
                .addAttribute("tables", tables);
        return "reference/sections";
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
}
