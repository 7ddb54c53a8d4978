package tirante.app.calculator.whatif;

import jakarta.servlet.http.HttpServletRequest;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.servlet.ModelAndView;
import tirante.app.editor.MemberLinks;
import tirante.app.editor.form.MemberForm;
import tirante.engine.formula.Printing;
import tirante.engine.formula.Term;
import tirante.engine.member.RuleSet;
import tirante.engine.nbr8800.EditionComparison;
import tirante.engine.sheet.Status;
import tirante.engine.text.Language;

/** A member under the editions of 2008 and 2024, with the rule behind each difference. */
@Controller
class EditionsController {
    /** A value or a check that differs. */
    public record Row(
            String label,
            SheetComparison.Cell of2008,
            SheetComparison.Cell of2024,
            String variation,
            List<Cause> causes) {}

    /** A rule, and how it changed. */
    public record Cause(String key, String label, String change) {}

    @GetMapping(MemberLinks.EDITIONS)
    ModelAndView show(HttpServletRequest request, Locale locale) {
        MemberForm form = MemberForm.of(request.getParameterMap());
        return Study.of(form, Language.of(locale))
                .map(EditionsController::page)
                .orElseGet(() -> Study.backToCalculator(form));
    }

    private static ModelAndView page(Study study) {
        ModelAndView page = new ModelAndView("calculator/editions").addObject("study", study);
        List<String> errors = new ArrayList<>();
        for (RuleSet edition : List.of(RuleSet.NBR_2008, RuleSet.NBR_2024)) {
            MemberForm form = study.form().with("rules", edition.key());
            page.addObject("query" + edition.key(), form.query());
            study.describe(form.check().errors()).forEach(error -> errors.add(edition.key() + " · " + error));
        }
        if (errors.isEmpty()) {
            EditionComparison editions =
                    EditionComparison.of(study.calculation().member());
            List<Row> rows = editions.differences().stream()
                    .map(difference -> row(difference, study.printing()))
                    .toList();
            page.addObject("rows", rows)
                    .addObject(
                            "causes",
                            rows.stream()
                                    .flatMap(row -> row.causes().stream())
                                    .distinct()
                                    .toList())
                    .addObject(
                            "comparison", new SheetComparison(editions.of2008(), editions.of2024(), study.printing()));
        }
        return page.addObject("errors", errors);
    }

    private static Row row(EditionComparison.Difference difference, Printing printing) {
        Term.Amount from = difference.of2008().amount();
        Term.Amount to = difference.of2024().amount();
        int extra = 0;
        String variation = "";
        if (from != null && to != null && from.quantity() == to.quantity()) {
            extra = printing.digitsToTellApart(from.value(), to.value(), to.quantity());
            variation = SheetComparison.variation(from.value(), to.value(), printing.language());
        }
        return new Row(
                printing.text(difference.label()),
                cell(difference.of2008(), extra, printing),
                cell(difference.of2024(), extra, printing),
                variation,
                difference.causes().stream()
                        .map(rule -> new Cause(rule.key(), printing.text(rule.label()), printing.text(rule.change())))
                        .toList());
    }

    private static SheetComparison.Cell cell(EditionComparison.Reading reading, int extraDigits, Printing printing) {
        Term.Amount amount = reading.amount();
        Status status = reading.status();
        return new SheetComparison.Cell(
                amount == null ? "" : printing.amount(amount.value(), amount.quantity(), extraDigits),
                status == null ? "" : status.key(),
                status == null ? "" : printing.text(status.label()));
    }
}
