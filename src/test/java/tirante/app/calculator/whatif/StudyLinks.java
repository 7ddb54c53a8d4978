package tirante.app.calculator.whatif;

import tirante.app.editor.MemberLinks;
import tirante.engine.member.Member;
import tirante.engine.text.Language;

/** The addresses of a member's comparison pages. */
public final class StudyLinks {
    private StudyLinks() {}

    public static String whatIf(Member member, Language language) {
        return MemberLinks.WHAT_IF + "?" + MemberLinks.query(member, language);
    }

    public static String editions(Member member, Language language) {
        return MemberLinks.EDITIONS + "?" + MemberLinks.query(member, language);
    }
}
