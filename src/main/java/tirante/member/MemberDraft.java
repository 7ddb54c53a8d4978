package tirante.member;

import java.util.List;
import org.jspecify.annotations.Nullable;
import tirante.text.FieldError;
import tirante.text.InvalidInputException;

/**
 * A member document as far as it could be read. A part with an error is null, and the other parts can still be
 * validated, so that the user gets all errors at once.
 */
public record MemberDraft(
        RuleSet rules,
        @Nullable Section section,
        @Nullable Steel steel,
        Span span,
        @Nullable Demand demand,
        @Nullable Connection connection,
        List<Opening> openings,
        Member.@Nullable Role role,
        List<FieldError> errors) {

    public static MemberDraft of(Member member) {
        return new MemberDraft(
                member.rules(),
                member.section(),
                member.steel(),
                member.span(),
                member.demand(),
                member.connection(),
                member.openings(),
                member.role(),
                List.of());
    }

    /** The member, or an {@link InvalidInputException} with the errors of reading. */
    public Member complete() {
        if (section == null || steel == null || connection == null || !errors.isEmpty()) {
            throw new InvalidInputException(errors);
        }
        return new Member(rules, section, steel, span, demand, connection, openings, role);
    }
}
