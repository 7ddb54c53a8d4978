package tirante.app.truss.page;

import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;
import org.springframework.ui.Model;
import org.springframework.web.servlet.LocaleResolver;
import tirante.app.calculator.design.SearchGate;
import tirante.app.truss.form.TrussForm;
import tirante.app.truss.form.TrussTable;
import tirante.app.web.RefusedException;
import tirante.engine.member.load.Action;
import tirante.engine.text.Keyed;
import tirante.engine.text.Language;

/** Works out what the truss form asks for, in its turn, and fills the model of any page that embeds that form. */
@Component
public class TrussPages {
    public static final String PAGE = "truss/page";

    private final SearchGate gate;
    private final LocaleResolver locales;

    TrussPages(SearchGate gate, LocaleResolver locales) {
        this.gate = gate;
        this.locales = locales;
    }

    /** Begins the answer to a request. The form's own button for the other language sends {@code language}. */
    public Answer answer(HttpServletRequest request, HttpServletResponse response, Locale locale, Model model) {
        String other = request.getParameter("language");
        Language language = Language.of(other == null ? locale : Locale.forLanguageTag(other));
        if (other != null) {
            locales.setLocale(request, response, language.locale());
        }
        return new Answer(request, response, language, model);
    }

    /** When the queue is full, the page comes back with its form, so that nothing typed is lost. */
    public final class Answer {
        private final HttpServletRequest request;
        private final HttpServletResponse response;
        private final Language language;
        private final Model model;

        private Answer(HttpServletRequest request, HttpServletResponse response, Language language, Model model) {
            this.request = request;
            this.response = response;
            this.language = language;
            this.model = model;
        }

        /** Returns the form as it was sent. */
        public TrussForm form() {
            return TrussForm.of(request.getParameterMap(), language);
        }

        /** Does what the pressed button asks for. */
        public void showAsAsked() {
            show(Keyed.find(TrussOutcome.Task.values(), form().text("task")).orElse(TrussOutcome.Task.CHECK), form());
        }

        public void show(TrussOutcome.Task task, TrussForm form) {
            if (task == TrussOutcome.Task.CHECK && !form.hasTables()) {
                present(TrussOutcome.without(form, List.of()));
            } else {
                run(task, form, outcome -> null);
            }
        }

        /** Checks the form, and returns what {@code use} makes of that. Only if it is null is the page prepared. */
        public <T> @Nullable T useOrShow(Function<TrussOutcome, @Nullable T> use) {
            return run(TrussOutcome.Task.CHECK, form(), use);
        }

        private <T> @Nullable T run(TrussOutcome.Task task, TrussForm form, Function<TrussOutcome, @Nullable T> use) {
            try {
                Optional<T> used = gate.run(request, response, () -> {
                    TrussOutcome outcome = TrussOutcome.of(task, form, language);
                    T made = use.apply(outcome);
                    if (made == null) {
                        present(outcome);
                    }
                    return Optional.ofNullable(made);
                });
                return used.orElse(null);
            } catch (RefusedException busy) {
                response.setStatus(busy.getStatusCode().value());
                model.addAttribute("busy", true);
                present(TrussOutcome.without(form, List.of()));
                return null;
            }
        }

        private void present(TrussOutcome outcome) {
            model.addAttribute("outcome", outcome)
                    .addAttribute("form", outcome.form())
                    .addAttribute("errors", outcome.errors())
                    .addAttribute("shown", TrussView.of(outcome, language))
                    .addAttribute("tables", TrussTable.values())
                    .addAttribute("categories", Action.Category.values());
        }
    }
}
