package tirante.app.project.memo;

import java.util.Locale;
import java.util.Set;
import org.springframework.util.MultiValueMap;
import tirante.app.project.member.MemberFilter;
import tirante.app.project.member.Selection;
import tirante.app.web.ChoiceParameter;
import tirante.engine.formula.Printing;
import tirante.engine.formula.Units;
import tirante.engine.report.memo.Memo;
import tirante.engine.text.Language;

/** Which members a memo holds, and how it prints them. */
public record MemoRequest(Selection selection, Memo.Detail detail, Printing printing) {
    /** Reads a page's request, whose memo is grouped unless it says otherwise. */
    static MemoRequest ofPage(MultiValueMap<String, String> parameters, Locale locale) {
        return of(parameters, locale, Memo.Detail.GROUPED);
    }

    /** Reads {@code detail}, {@code units} and a {@link Selection}, which is the whole project if none is given. */
    public static MemoRequest of(MultiValueMap<String, String> parameters, Locale locale) {
        return of(parameters, locale, Memo.Detail.FULL);
    }

    private static MemoRequest of(MultiValueMap<String, String> parameters, Locale locale, Memo.Detail usual) {
        return new MemoRequest(
                parameters.containsKey("member")
                        ? Selection.of(parameters)
                        : new Selection(Set.of(), MemberFilter.of(parameters)),
                ChoiceParameter.optional(parameters, "detail", Memo.Detail.values(), usual),
                new Printing(
                        Language.of(locale), ChoiceParameter.optional(parameters, "units", Units.values(), Units.CM)));
    }
}
