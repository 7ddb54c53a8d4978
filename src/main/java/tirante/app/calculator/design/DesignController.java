package tirante.app.calculator.design;

import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Controller;
import org.springframework.ui.Model;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PostMapping;
import tirante.app.editor.form.MemberForm;
import tirante.app.editor.form.TypedDocument;
import tirante.app.editor.view.FormView;
import tirante.app.web.RefusedException;
import tirante.engine.design.Design;
import tirante.engine.design.DesignLimits;
import tirante.engine.design.DesignRequest;
import tirante.engine.design.family.DesignSearch;
import tirante.engine.formula.Printing;
import tirante.engine.nbr8800.Calculation;
import tirante.engine.text.FieldError;
import tirante.engine.text.InvalidInputException;
import tirante.engine.text.Language;
import tools.jackson.databind.node.ObjectNode;

/**
 * The design page. Its address holds either a design request, marked by the parameter {@code find}, or a finished
 * member from the calculator that is to be designed again.
 */
@Controller
class DesignController {
    private static final String PAGE = "design/page";
    private static final String LIVE = "/design/live";
    private static final String FIND = "find";
    private static final String STOCK = "stock";
    /** A longer address may be cut or refused on its way, so such a request is answered without a redirect. */
    private static final int LONGEST_ADDRESS = 4000;

    private final SearchGate gate;
    private final VisitorStocks stocks;

    DesignController(SearchGate gate, VisitorStocks stocks) {
        this.gate = gate;
        this.stocks = stocks;
    }

    @GetMapping("/design")
    String show(HttpServletRequest request, HttpServletResponse response, Locale locale, Model model) {
        Map<String, String[]> parameters = request.getParameterMap();
        if (!MemberForm.isIn(parameters)) {
            model.addAttribute("example", true);
            return answer(DesignForm.example(Language.of(locale)), request, response, locale, model);
        }
        MemberForm form = MemberForm.of(parameters);
        Calculation finished =
                parameters.containsKey(FIND) ? null : form.check().calculation();
        if (finished == null) {
            return answer(new DesignForm(form), request, response, locale, model);
        }
        boolean keepSection = "section".equals(request.getParameter("keep"));
        if (!keepSection) {
            model.addAttribute("keepable", finished.profile().name(Language.of(locale)))
                    .addAttribute("memberQuery", form.query());
        }
        return answer(
                DesignForm.reopened(form, finished, keepSection, Language.of(locale)),
                request,
                response,
                locale,
                model);
    }

    @PostMapping("/design")
    String submit(HttpServletRequest request, HttpServletResponse response, Locale locale, Model model) {
        MemberForm form = MemberForm.of(request.getParameterMap());
        Map<String, String> own =
                new LinkedHashMap<>(TypedLimits.of(request.getParameterMap()).texts());
        if (!stockOf(request).isEmpty()) {
            own.put(STOCK, stockOf(request));
        }
        StringBuilder address = new StringBuilder("/design?" + FIND + "=1&" + form.query());
        own.forEach((name, text) ->
                address.append('&').append(name).append('=').append(URLEncoder.encode(text, StandardCharsets.UTF_8)));
        return form.editing() || address.length() > LONGEST_ADDRESS
                ? answer(new DesignForm(form), request, response, locale, model)
                : "redirect:" + address + "#proposals";
    }

    /** Shows and hides fields as the form is typed in. It reports only errors of input, and runs no search. */
    @PostMapping(LIVE)
    String live(HttpServletRequest request, Locale locale, Model model) {
        DesignForm form = new DesignForm(MemberForm.of(request.getParameterMap()));
        List<FieldError> errors = new ArrayList<>();
        readRequest(form, errors);
        model.addAttribute("editor", form.view(errors, Language.of(locale), LIVE));
        return "design/live";
    }

    private String answer(
            DesignForm form, HttpServletRequest request, HttpServletResponse response, Locale locale, Model model) {
        Language language = Language.of(locale);
        TypedLimits typed = TypedLimits.of(request.getParameterMap());
        List<VisitorStocks.TeamStock> available = stocks.ofVisitor();
        List<FieldError> limitErrors = new ArrayList<>();
        DesignLimits limits = withStock(typed.read(limitErrors), stockOf(request), available, limitErrors);
        List<FieldError> errors = new ArrayList<>();
        DesignRequest designRequest = readRequest(form, errors);
        if (designRequest != null && limitErrors.isEmpty()) {
            try {
                Design design = gate.run(request, response, () -> DesignSearch.run(designRequest.withLimits(limits)));
                model.addAttribute(
                        "design",
                        DesignView.of(
                                designRequest.withLimits(limits),
                                design,
                                new Printing(language, form.member().units())));
            } catch (InvalidInputException impossible) {
                errors.addAll(impossible.errors());
            } catch (RefusedException busy) {
                // The form stays, so that nothing typed is lost.
                response.setStatus(busy.getStatusCode().value());
                model.addAttribute("busy", true);
            }
        }
        FormView editor = form.view(errors, language, LIVE);
        model.addAttribute("editor", editor)
                .addAttribute("limits", typed)
                .addAttribute("stocks", available)
                .addAttribute(STOCK, stockOf(request))
                .addAttribute("errors", FieldError.byField(limitErrors));
        return PAGE;
    }

    private static @Nullable DesignRequest readRequest(DesignForm form, List<FieldError> errors) {
        ObjectNode document = form.document(errors);
        try {
            DesignRequest designRequest = DesignRequest.read(document);
            return errors.isEmpty() ? designRequest : null;
        } catch (InvalidInputException invalid) {
            List<FieldError> all = new TypedDocument(document, List.copyOf(errors)).with(invalid.errors());
            errors.clear();
            errors.addAll(all);
            return null;
        }
    }

    private static DesignLimits withStock(
            DesignLimits limits, String id, List<VisitorStocks.TeamStock> available, List<FieldError> errors) {
        Optional<VisitorStocks.TeamStock> stock =
                available.stream().filter(each -> each.id().equals(id)).findFirst();
        if (stock.isEmpty()) {
            if (!id.isEmpty()) {
                errors.add(FieldError.of(STOCK, "design.error.stock"));
            }
            return limits;
        }
        return limits.withSections(Stream.concat(stock.get().sections().stream(), limits.sections().stream())
                .distinct()
                .toList());
    }

    private static String stockOf(HttpServletRequest request) {
        return Objects.requireNonNullElse(request.getParameter(STOCK), "");
    }
}
