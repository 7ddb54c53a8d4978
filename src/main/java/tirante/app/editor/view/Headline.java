package tirante.app.editor.view;

import java.util.List;
import tirante.engine.formula.Printing;
import tirante.engine.formula.Quantity;
import tirante.engine.report.Badge;
import tirante.engine.report.Finding;
import tirante.engine.sheet.Sheet;
import tirante.engine.sheet.Status;
import tirante.engine.sheet.Verdict;
import tirante.engine.text.Language;
import tirante.engine.text.Message;

/**
 * A sheet's outcome in one line.
 *
 * @param verdict as the API writes it
 * @param tone the class of its badge, which tells a pass with warnings from a clean one
 * @param reason the checks that fail, or else what is missing, or else the check that governs
 * @param figure its utilisation, or with no demand its resistance
 */
public record Headline(String verdict, String tone, String label, String reason, String figure) {

    public static Headline of(Sheet sheet, Printing printing) {
        Language language = printing.language();
        Double utilisation = sheet.utilisation();
        String figure = utilisation == null
                ? printing.amount(sheet.governing().resistance().value(), Quantity.FORCE, 0)
                : Message.of("calculator.utilisation", printing.utilisation(utilisation))
                        .in(language);
        return new Headline(
                sheet.verdict().key(),
                Badge.tone(sheet),
                Badge.label(sheet).in(language),
                printing.text(reason(sheet)),
                Finding.understates(sheet) ? "" : figure);
    }

    private static Message reason(Sheet sheet) {
        if (sheet.verdict() == Verdict.FAIL) {
            return Message.of("fact.text", sheet.labels(Status.FAIL));
        }
        List<Message> unchecked = sheet.labels(Status.NOT_CHECKED);
        if (unchecked.isEmpty() || sheet.utilisation() == null) {
            return sheet.governing().id().label();
        }
        List<Message> missing = Finding.of(sheet).stream()
                .filter(Finding::missing)
                .map(Finding::sentence)
                .toList();
        return missing.isEmpty()
                ? Message.of("report.headline.not-checked", unchecked)
                : Message.of("report.headline.missing", missing);
    }
}
