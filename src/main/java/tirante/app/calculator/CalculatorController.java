package tirante.app.calculator;

import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpStatus;
import org.springframework.http.ResponseEntity;
import org.springframework.stereotype.Controller;
import org.springframework.ui.Model;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestParam;
import tirante.app.editor.MemberLinks;
import tirante.app.editor.form.MemberForm;
import tirante.app.editor.view.FormView;
import tirante.app.web.Downloads;
import tirante.engine.formula.Printing;
import tirante.engine.nbr8800.Calculation;
import tirante.engine.text.Language;
import tirante.engine.text.Message;

/** The calculator. Its whole state is in its address. */
@Controller
class CalculatorController {
    private final Memos memos;

    CalculatorController(Memos memos) {
        this.memos = memos;
    }

    @GetMapping(MemberLinks.CALCULATOR)
    String show(HttpServletRequest request, Locale locale, Model model) {
        Language language = Language.of(locale);
        Map<String, String[]> parameters = request.getParameterMap();
        boolean example = !MemberForm.isIn(parameters);
        MemberForm form = MemberForm.of(parameters);
        if (example) {
            form = MemberForm.example(language).with("units", form.units().key());
        }
        model.addAttribute("example", example);
        model.addAttribute("editor", FormView.ofCalculator(form, language));
        return "calculator/page";
    }

    /** Without scripts, every button of the form comes here. */
    @PostMapping("/calculator")
    ResponseEntity<Void> recalculate(HttpServletRequest request, @RequestParam Optional<Locale> lang) {
        String language = lang.map(
                        chosen -> "&lang=" + Language.of(chosen).locale().toLanguageTag())
                .orElse("");
        return ResponseEntity.status(HttpStatus.SEE_OTHER)
                .header(HttpHeaders.LOCATION, MemberLinks.backTo(MemberForm.of(request.getParameterMap())) + language)
                .build();
    }

    @PostMapping("/calculator/live")
    String live(HttpServletRequest request, @RequestParam Optional<Boolean> calculator, Locale locale, Model model) {
        MemberForm form = MemberForm.of(request.getParameterMap());
        Language language = Language.of(locale);
        model.addAttribute(
                "editor",
                calculator.orElse(false) ? FormView.ofCalculator(form, language) : FormView.of(form, language));
        return "calculator/live";
    }

    @GetMapping(MemberLinks.MEMO)
    void memo(HttpServletRequest request, HttpServletResponse response, Locale locale) throws IOException {
        MemberForm form = MemberForm.of(request.getParameterMap());
        Calculation calculation = form.check().calculation();
        if (calculation == null) {
            response.sendRedirect(MemberLinks.backTo(form));
            return;
        }
        Language language = Language.of(locale);
        String name = Message.of("calculator.memo-file", calculation.profile().name(language))
                .in(language);
        response.setHeader(HttpHeaders.CONTENT_DISPOSITION, Downloads.attachment(name, "html"));
        memos.write(calculation, new Printing(language, form.units()), response);
    }
}
