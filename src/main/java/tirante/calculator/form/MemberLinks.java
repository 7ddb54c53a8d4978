package tirante.calculator.form;

import org.springframework.context.i18n.LocaleContextHolder;
import org.springframework.stereotype.Component;
import tirante.member.Member;
import tirante.text.Language;

/** Addresses of the stateless pages for a member. Templates call them as {@code ${@memberLinks.calculator(member)}}. */
@Component
public class MemberLinks {
    public static final String CALCULATOR = "/";
    public static final String WHAT_IF = "/calculator/what-if";
    public static final String EDITIONS = "/calculator/editions";
    public static final String MEMO = "/calculator/memo";

    public static String query(Member member, Language language) {
        return MemberForm.of(member, language).query();
    }

    public static String calculator(Member member, Language language) {
        return CALCULATOR + "?" + query(member, language);
    }

    public static String whatIf(Member member, Language language) {
        return WHAT_IF + "?" + query(member, language);
    }

    public static String editions(Member member, Language language) {
        return EDITIONS + "?" + query(member, language);
    }

    public static String memo(Member member, Language language) {
        return MEMO + "?" + query(member, language);
    }

    public String query(Member member) {
        return query(member, language());
    }

    public String calculator(Member member) {
        return calculator(member, language());
    }

    public String whatIf(Member member) {
        return whatIf(member, language());
    }

    public String editions(Member member) {
        return editions(member, language());
    }

    private static Language language() {
        return Language.of(LocaleContextHolder.getLocale());
    }
}
