package tirante.app.editor.view;

import java.util.List;
import tirante.engine.formula.Printing;
import tirante.engine.formula.Quantity;
import tirante.engine.sheet.Sheet;
import tirante.engine.sheet.Status;
import tirante.engine.text.Language;
import tirante.engine.text.Message;
import tirante.engine.text.Messages;

/**
 * A sheet's outcome in one line.
 *
 * @param verdict as the API writes it
 * @param reason the checks that fail, or else the one that governs
 * @param figure its utilisation, or with no demand its resistance
 */
public record Headline(String verdict, String label, String reason, String figure) {
    public static Headline of(Sheet sheet, Printing printing) {
        Language language = printing.language();
        Double utilisation = sheet.utilisation();
        List<Message> failing = sheet.labels(Status.FAIL);
        // Beside a failure of detailing, a utilisation under 1 would read as a pass.
        boolean governs = failing.isEmpty() || sheet.governing().status() == Status.FAIL;
        String figure = utilisation == null
                ? printing.amount(sheet.governing().resistance().value(), Quantity.FORCE, 0)
                : Message.of("calculator.utilisation", printing.utilisation(utilisation))
                        .in(language);
        return new Headline(
                sheet.verdict().key(),
                sheet.verdict().label().in(language),
                Messages.plain(governs ? sheet.governing().id().label() : failing, language),
                governs ? figure : "");
    }
}
