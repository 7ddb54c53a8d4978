package tirante.engine.report;

import tirante.engine.report.html.Markup;
import tirante.engine.sheet.Sheet;
import tirante.engine.sheet.Status;
import tirante.engine.sheet.Verdict;
import tirante.engine.text.Language;
import tirante.engine.text.Message;

/** A verdict or a status in words. The stylesheet adds a sign and a colour. */
public final class Badge {
    private Badge() {}

    public static Markup of(Verdict verdict, Language language) {
        return of(verdict.key(), verdict.label().in(language));
    }

    /** Returns a sheet's verdict, which says so when a pass comes with warnings. */
    public static Markup of(Sheet sheet, Language language) {
        return of(tone(sheet), label(sheet).in(language));
    }

    /** Returns the CSS class of a sheet's verdict. */
    public static String tone(Sheet sheet) {
        return passesWithWarnings(sheet)
                ? Status.WARNING.key()
                : sheet.verdict().key();
    }

    public static Message label(Sheet sheet) {
        return passesWithWarnings(sheet)
                ? Message.of("report.verdict.warning")
                : sheet.verdict().label();
    }

    private static boolean passesWithWarnings(Sheet sheet) {
        return sheet.verdict() == Verdict.PASS && !sheet.warnings().isEmpty();
    }

    public static Markup of(Status status, Language language) {
        return of(status.key(), status.label().in(language));
    }

    private static Markup of(String key, String words) {
        return new Markup(80).element("span", "status " + key, words);
    }
}
