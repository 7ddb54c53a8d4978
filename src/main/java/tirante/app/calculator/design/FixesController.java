package tirante.app.calculator.design;

import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import org.springframework.http.HttpHeaders;
import org.springframework.stereotype.Controller;
import org.springframework.ui.Model;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RequestParam;
import tirante.app.editor.MemberChanges;
import tirante.app.editor.MemberLinks;
import tirante.app.editor.form.MemberForm;
import tirante.engine.design.remedy.Remedies;
import tirante.engine.formula.Printing;
import tirante.engine.nbr8800.Calculation;
import tirante.engine.sheet.Verdict;
import tirante.engine.text.Language;

/** The smallest changes that mend a failing member: a fragment for its sheet, or a page without scripts. */
@Controller
class FixesController {
    /** A stored member's editor, where a change is reviewed before it is saved. */
    private static final Pattern EDITOR = Pattern.compile("/projects/[\\w-]+/members/[\\w-]+/edit");

    private final SearchGate gate;

    /** A remedy with what it changes. */
    public record Fix(String title, List<MemberChanges.Change> changes, ProposalView outcome) {}

    FixesController(SearchGate gate) {
        this.gate = gate;
    }

    @GetMapping("/design/fixes")
    String fixes(
            @RequestParam(defaultValue = "") String editor,
            HttpServletRequest request,
            HttpServletResponse response,
            Locale locale,
            Model model) {
        MemberForm form = MemberForm.of(request.getParameterMap());
        Calculation failing = form.check().calculation();
        if (failing == null) {
            return "redirect:" + MemberLinks.backTo(form);
        }
        Printing printing = new Printing(Language.of(locale), form.units());
        List<Fix> fixes = gate.run(request, response, () -> Remedies.of(failing)).stream()
                .map(remedy -> new Fix(
                        remedy.title().in(printing.language()),
                        MemberChanges.toBuild(failing, remedy.calculation(), printing.language()),
                        ProposalView.of(remedy.calculation(), printing)))
                .toList();
        model.addAttribute("fixes", fixes)
                .addAttribute("fails", failing.sheet().verdict() == Verdict.FAIL)
                .addAttribute("lacking", ProposalView.lacking(failing.sheet(), printing.language()))
                .addAttribute("memberQuery", form.query())
                .addAttribute("applyAt", EDITOR.matcher(editor).matches() ? editor : MemberLinks.CALCULATOR);
        response.addHeader(HttpHeaders.VARY, "HX-Request");
        return request.getHeader("HX-Request") == null ? "design/fixes" : "design/fixes :: list";
    }
}
