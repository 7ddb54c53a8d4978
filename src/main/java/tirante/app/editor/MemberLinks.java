package tirante.app.editor;

import tirante.app.editor.form.MemberForm;
import tirante.app.web.RequestBodies;
import tirante.engine.member.Member;
import tirante.engine.text.Language;

/** Addresses of the stateless pages for a member. */
public final class MemberLinks {
    public static final String CALCULATOR = "/";
    public static final String WHAT_IF = "/calculator/what-if";
    public static final String EDITIONS = "/calculator/editions";
    public static final String MEMO = "/calculator/memo";

    /** This leaves room within the server's limit on a response's headers. */
    private static final int LONGEST_REDIRECT = 30 * 1024;

    private MemberLinks() {}

    /** Returns the calculator's address for a redirect, or refuses with a 413 if it is too long to send. */
    public static String backTo(MemberForm form) {
        String address = CALCULATOR + "?" + form.query();
        if (address.length() > LONGEST_REDIRECT) {
            throw RequestBodies.tooLarge(LONGEST_REDIRECT);
        }
        return address;
    }

    public static String query(Member member, Language language) {
        return MemberForm.of(member, language).query();
    }

    public static String calculator(Member member, Language language) {
        return CALCULATOR + "?" + query(member, language);
    }
}
