package tirante.engine.member;

import java.util.List;
import org.jspecify.annotations.Nullable;
import tirante.engine.member.connection.Connection;
import tirante.engine.member.material.Steel;
import tirante.engine.text.FieldError;
import tirante.engine.text.InvalidInputException;

/**
 * A member document as far as it could be read. A part with an error is null, and the other parts can still be
 * validated, so that the user gets all errors at once.
 *
 * @param member is set when all its required parts could be read
 */
public record MemberDraft(
        RuleSet rules,
        @Nullable Section section,
        @Nullable Steel steel,
        Span span,
        @Nullable Connection connection,
        List<Opening> openings,
        @Nullable Member member,
        List<FieldError> errors) {

    public static MemberDraft of(Member member) {
        return new MemberDraft(
                member.rules(),
                member.section(),
                member.steel(),
                member.span(),
                member.connection(),
                member.openings(),
                member,
                List.of());
    }

    /** Returns the member, or throws an {@link InvalidInputException} with the errors of reading. */
    public Member complete() {
        if (member == null || !errors.isEmpty()) {
            throw new InvalidInputException(errors);
        }
        return member;
    }
}
