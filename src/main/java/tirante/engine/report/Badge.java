package tirante.engine.report;

import tirante.engine.report.html.Markup;
import tirante.engine.sheet.Status;
import tirante.engine.sheet.Verdict;
import tirante.engine.text.Language;

/** A verdict or a status in words. The stylesheet adds a sign and a colour. */
public final class Badge {
    private Badge() {}

    public static Markup of(Verdict verdict, Language language) {
        return of(verdict.key(), verdict.label().in(language));
    }

    public static Markup of(Status status, Language language) {
        return of(status.key(), status.label().in(language));
    }

    private static Markup of(String key, String words) {
        return new Markup(80).element("span", "status " + key, words);
    }
}
