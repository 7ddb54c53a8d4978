package tirante.app.calculator.whatif;

import jakarta.servlet.http.HttpServletRequest;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.servlet.ModelAndView;
import tirante.app.editor.MemberChanges;
import tirante.app.editor.MemberLinks;
import tirante.app.editor.form.MemberForm;
import tirante.app.editor.view.FieldView;
import tirante.app.editor.view.FormView;
import tirante.engine.nbr8800.Calculation;
import tirante.engine.text.Keyed;
import tirante.engine.text.Language;
import tirante.engine.text.Message;

/** A member before and after one input is changed, and its resistances against its lengths or the size of its connection. */
@Controller
class WhatIfController {
    /** These bring other fields with them, so they cannot be changed alone. */
    private static final Set<String> KINDS = Set.of("section.shape", "connection.type");

    /** A link that stays on this page. */
    public record Link(String label, String query, boolean current) {}

    /** An input that can be changed. */
    public record Choice(String name, FormView.Input input) {}

    @GetMapping(MemberLinks.WHAT_IF)
    ModelAndView show(HttpServletRequest request, Locale locale) {
        MemberForm form = MemberForm.of(request.getParameterMap());
        return Study.of(form, Language.of(locale))
                .map(study -> page(study, request))
                .orElseGet(() -> Study.backToCalculator(form));
    }

    private static ModelAndView page(Study study, HttpServletRequest request) {
        Language language = study.language();
        FormView editor = FormView.of(study.form(), language);
        List<Choice> choices = choices(editor, language);
        List<Suggestions.Suggestion> suggestions = Suggestions.of(study.form(), study.calculation(), language);
        Variation variation = asked(choices, request)
                .or(() -> suggestions.stream()
                        .map(Suggestions.Suggestion::variation)
                        .findFirst())
                .orElse(new Variation("steel", study.form().text("steel")));
        FieldView field = choices.stream()
                .filter(choice -> choice.name().equals(variation.input()))
                .findFirst()
                .orElseThrow()
                .input()
                .field();
        ModelAndView page = new ModelAndView("calculator/what-if")
                .addObject("study", study)
                .addObject("editor", editor)
                .addObject("member", study.form().parameters())
                .addObject("choices", choices)
                .addObject("chosen", variation.input())
                .addObject(
                        "newValue",
                        field.asking(
                                Variation.parameterOf(variation.input()),
                                Message.of("whatif.new-value").in(language),
                                variation.value()))
                .addObject(
                        "ideas",
                        suggestions.stream()
                                .map(suggestion -> new Link(
                                        suggestion.label().in(language),
                                        suggestion.variation().query(),
                                        suggestion.variation().equals(variation)))
                                .toList());
        compare(study, variation, page);
        plot(study, variation, request.getParameter("plot"), page);
        return page;
    }

    private static List<Choice> choices(FormView editor, Language language) {
        List<Choice> choices = new ArrayList<>();
        for (FormView.Input input : editor.inputs()) {
            String name = input.field().name();
            if (name.equals(Variation.FILLETS + ".0")) {
                String label = Message.of("whatif.both-fillets").in(language);
                choices.add(new Choice(Variation.FILLETS, new FormView.Input(label, "", input.field())));
            }
            if (!KINDS.contains(name)) {
                choices.add(new Choice(name, input));
            }
        }
        return choices;
    }

    /** An input that was chosen without a value has its present one. */
    private static Optional<Variation> asked(List<Choice> choices, HttpServletRequest request) {
        return choices.stream()
                .filter(choice -> choice.name().equals(request.getParameter("change")))
                .findFirst()
                .map(choice -> {
                    String[] values = request.getParameterValues(Variation.parameterOf(choice.name()));
                    return new Variation(
                            choice.name(),
                            values == null ? choice.input().field().text() : values[values.length - 1]);
                });
    }

    private static void compare(Study study, Variation variation, ModelAndView page) {
        MemberForm changed = variation.applyTo(study.form());
        MemberForm.Checked checked = changed.check();
        Calculation after = checked.calculation();
        page.addObject("changedQuery", changed.query()).addObject("errors", study.describe(checked.errors()));
        if (after != null && !after.member().equals(study.calculation().member())) {
            page.addObject(
                            "changes",
                            MemberChanges.between(study.calculation().member(), after.member(), study.language()))
                    .addObject("comparison", new SheetComparison(study.calculation(), after, study.printing()));
        }
    }

    private static void plot(Study study, Variation variation, @Nullable String asked, ModelAndView page) {
        List<Axis> axes = Axis.of(study.calculation());
        if (axes.isEmpty()) {
            return;
        }
        Axis likeliest =
                axes.stream().filter(each -> each.varies(variation)).findFirst().orElse(axes.get(0));
        Axis axis = Keyed.find(Axis.values(), asked).filter(axes::contains).orElse(likeliest);
        List<PlotView> plots = Sweep.of(axis, study.form(), study.calculation()).stream()
                .map(sweep -> PlotView.of(sweep, study.language()))
                .toList();
        page.addObject("plots", plots)
                .addObject(
                        "axes",
                        axes.stream()
                                .map(each -> new Link(
                                        each.label().in(study.language()),
                                        variation.query() + "&plot=" + each.key(),
                                        each == axis))
                                .toList());
    }
}
