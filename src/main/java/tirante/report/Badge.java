package tirante.report;

import tirante.formula.Status;
import tirante.formula.Verdict;
import tirante.report.html.Markup;
import tirante.text.Language;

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
