package tirante.app.truss.page;

import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.time.Instant;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpHeaders;
import org.springframework.http.MediaType;
import org.springframework.stereotype.Controller;
import org.springframework.ui.Model;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.servlet.LocaleResolver;
import tirante.app.calculator.design.SearchGate;
import tirante.app.truss.form.TrussForm;
import tirante.app.truss.form.TrussTable;
import tirante.app.web.ContentPolicy;
import tirante.app.web.Downloads;
import tirante.app.web.RefusedException;
import tirante.app.web.SpoolFile;
import tirante.app.web.Times;
import tirante.engine.member.load.Action;
import tirante.engine.report.truss.TrussMemo;
import tirante.engine.text.Language;
import tirante.engine.text.Message;
import tirante.engine.truss.Truss;
import tirante.engine.truss.check.CheckedTruss;
import tirante.engine.truss.document.TrussDocument;
import tools.jackson.databind.json.JsonMapper;

/** The page's whole state is in its form, which is too long for an address, so its buttons post and are answered. */
@Controller
class TrussController {
    private static final String PAGE = "truss/page";

    private final SearchGate gate;
    private final LocaleResolver locales;
    private final Times times;

    TrussController(SearchGate gate, LocaleResolver locales, Times times) {
        this.times = times;
        this.gate = gate;
        this.locales = locales;
    }

    /** With {@code sample}, the roof of the defaults comes already designed. */
    @GetMapping("/truss")
    String show(HttpServletRequest request, HttpServletResponse response, Locale locale, Model model) {
        Language language = Language.of(locale);
        if (request.getParameter("sample") == null) {
            present(TrussOutcome.without(TrussForm.of(Map.of(), language), List.of()), language, model);
        } else {
            answer(TrussOutcome.Task.GENERATE, request, response, language, model);
        }
        return PAGE;
    }

    @PostMapping("/truss")
    String submit(HttpServletRequest request, HttpServletResponse response, Locale locale, Model model) {
        String other = request.getParameter("language");
        Language language = Language.of(other == null ? locale : Locale.forLanguageTag(other));
        if (other != null) {
            locales.setLocale(request, response, language.locale());
        }
        TrussOutcome.Task task = Stream.of(TrussOutcome.Task.values())
                .filter(each -> each.key().equals(request.getParameter("task")))
                .findFirst()
                .orElse(TrussOutcome.Task.CHECK);
        answer(task, request, response, language, model);
        return PAGE;
    }

    @PostMapping("/truss/live")
    String live(HttpServletRequest request, HttpServletResponse response, Locale locale, Model model) {
        answer(TrussOutcome.Task.CHECK, request, response, Language.of(locale), model);
        return "truss/result :: result";
    }

    /** Sends the document of the tables, or shows the page with what keeps them from being one. */
    @PostMapping("/truss/document")
    @Nullable
    String document(HttpServletRequest request, HttpServletResponse response, Locale locale, Model model)
            throws IOException {
        Language language = Language.of(locale);
        Truss truss = answer(TrussOutcome.Task.CHECK, request, response, language, model)
                .truss();
        if (truss == null) {
            return PAGE;
        }
        response.setContentType(MediaType.APPLICATION_JSON_VALUE);
        response.setHeader(
                HttpHeaders.CONTENT_DISPOSITION,
                Downloads.attachment(Message.of("truss.title").in(language), "json"));
        response.getOutputStream().write(JsonMapper.shared().writeValueAsBytes(TrussDocument.write(truss)));
        return null;
    }

    /** The memo is written in its turn and sent after it, so that a slow client holds none. */
    @PostMapping("/truss/memo")
    @Nullable
    String memo(HttpServletRequest request, HttpServletResponse response, Locale locale, Model model)
            throws IOException {
        Language language = Language.of(locale);
        TrussOutcome outcome = answer(TrussOutcome.Task.CHECK, request, response, language, model);
        CheckedTruss checked = outcome.checked();
        if (checked == null) {
            return PAGE;
        }
        try (SpoolFile memo = gate.run(request, response, () -> spoolMemo(checked, outcome.form(), language))) {
            ContentPolicy.serveAsDocument(response);
            response.setHeader(
                    HttpHeaders.CONTENT_DISPOSITION,
                    Downloads.attachment(Message.of("truss.memo.file").in(language), "html"));
            memo.sendTo(response);
            return null;
        } catch (RefusedException busy) {
            showBusy(busy, response, model);
            return PAGE;
        }
    }

    private SpoolFile spoolMemo(CheckedTruss checked, TrussForm form, Language language) {
        try {
            return SpoolFile.of(out ->
                    TrussMemo.write(checked, form.notes(), language, form.titleBlock(times.day(Instant.now())), out));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** The page comes back with its form, so that nothing typed is lost. */
    private static void showBusy(RefusedException busy, HttpServletResponse response, Model model) {
        response.setStatus(busy.getStatusCode().value());
        model.addAttribute("busy", true);
    }

    private TrussOutcome answer(
            TrussOutcome.Task task,
            HttpServletRequest request,
            HttpServletResponse response,
            Language language,
            Model model) {
        TrussForm form = TrussForm.of(request.getParameterMap(), language);
        try {
            return gate.run(request, response, () -> present(TrussOutcome.of(task, form, language), language, model));
        } catch (RefusedException busy) {
            showBusy(busy, response, model);
            return present(TrussOutcome.without(form, List.of()), language, model);
        }
    }

    private static TrussOutcome present(TrussOutcome outcome, Language language, Model model) {
        model.addAttribute("outcome", outcome)
                .addAttribute("form", outcome.form())
                .addAttribute("errors", outcome.errors())
                .addAttribute("shown", TrussView.of(outcome, language))
                .addAttribute("tables", TrussTable.values())
                .addAttribute("categories", Action.Category.values());
        return outcome;
    }
}
