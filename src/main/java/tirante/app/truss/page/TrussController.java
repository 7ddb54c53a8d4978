package tirante.app.truss.page;

import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.time.Instant;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpHeaders;
import org.springframework.http.MediaType;
import org.springframework.stereotype.Controller;
import org.springframework.ui.Model;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PostMapping;
import tirante.app.truss.form.TrussForm;
import tirante.app.web.ContentPolicy;
import tirante.app.web.Downloads;
import tirante.app.web.SpoolFile;
import tirante.app.web.Times;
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
    private final TrussPages pages;
    private final Times times;

    TrussController(TrussPages pages, Times times) {
        this.pages = pages;
        this.times = times;
    }

    /** With {@code sample}, the roof of the defaults comes already designed. */
    @GetMapping("/truss")
    String show(HttpServletRequest request, HttpServletResponse response, Locale locale, Model model) {
        TrussPages.Answer answer = pages.answer(request, response, locale, model);
        if (request.getParameter("sample") == null) {
            answer.show(TrussOutcome.Task.CHECK, TrussForm.of(Map.of(), Language.of(locale)));
        } else {
            answer.show(TrussOutcome.Task.GENERATE, answer.form());
        }
        return TrussPages.PAGE;
    }

    @PostMapping("/truss")
    String submit(HttpServletRequest request, HttpServletResponse response, Locale locale, Model model) {
        pages.answer(request, response, locale, model).showAsAsked();
        return TrussPages.PAGE;
    }

    @PostMapping("/truss/live")
    String live(HttpServletRequest request, HttpServletResponse response, Locale locale, Model model) {
        TrussPages.Answer answer = pages.answer(request, response, locale, model);
        answer.show(TrussOutcome.Task.CHECK, answer.form());
        return "truss/result :: result";
    }

    /** Sends the document of the tables, or shows the page with what keeps them from being one. */
    @PostMapping("/truss/document")
    @Nullable
    String document(HttpServletRequest request, HttpServletResponse response, Locale locale, Model model)
            throws IOException {
        Truss truss = pages.answer(request, response, locale, model).useOrShow(TrussOutcome::truss);
        if (truss == null) {
            return TrussPages.PAGE;
        }
        response.setContentType(MediaType.APPLICATION_JSON_VALUE);
        attach(response, "truss.title", "json", locale);
        response.getOutputStream().write(JsonMapper.shared().writeValueAsBytes(TrussDocument.write(truss)));
        return null;
    }

    /** The memo is written in its turn and sent after it, so that a slow client holds none. */
    @PostMapping("/truss/memo")
    @Nullable
    String memo(HttpServletRequest request, HttpServletResponse response, Locale locale, Model model)
            throws IOException {
        try (SpoolFile memo = pages.answer(request, response, locale, model)
                .useOrShow(outcome -> spoolMemo(outcome, Language.of(locale)))) {
            if (memo == null) {
                return TrussPages.PAGE;
            }
            ContentPolicy.serveAsDocument(response);
            attach(response, "truss.memo.file", "html", locale);
            memo.sendTo(response);
            return null;
        }
    }

    private @Nullable SpoolFile spoolMemo(TrussOutcome outcome, Language language) {
        CheckedTruss checked = outcome.checked();
        TrussForm form = outcome.form();
        try {
            return checked == null
                    ? null
                    : SpoolFile.of(out -> TrussMemo.write(
                            checked, form.notes(), language, form.titleBlock(times.day(Instant.now())), out));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static void attach(HttpServletResponse response, String name, String extension, Locale locale) {
        response.setHeader(
                HttpHeaders.CONTENT_DISPOSITION,
                Downloads.attachment(Message.of(name).in(Language.of(locale)), extension));
    }
}
