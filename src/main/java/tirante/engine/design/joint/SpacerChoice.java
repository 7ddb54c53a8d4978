package tirante.engine.design.joint;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import tirante.engine.design.Customary;
import tirante.engine.design.DesignRequest;
import tirante.engine.design.Proposal;
import tirante.engine.design.SearchBudget;
import tirante.engine.member.Limits;
import tirante.engine.member.Member;
import tirante.engine.member.Span;
import tirante.engine.nbr8800.Calculation;
import tirante.engine.section.Profile;
import tirante.engine.sheet.Sign;

/**
 * Chooses the spacers of a pair. More of them never weaken it, so the search works with as many as a shop would fit, and
 * a proposal then keeps the fewest that pass.
 */
public final class SpacerChoice {

    private final DesignRequest request;
    private final SearchBudget budget;

    /** It is null unless the request leaves the spacers of a pair open. */
    private final @Nullable Double length;

    public SpacerChoice(DesignRequest request, SearchBudget budget) {
        Span span = request.given().span();
        this.request = request;
        this.budget = budget;
        this.length = request.arrangement().pair() && span.spacers() == null ? span.length() : null;
    }

    /** Returns a member with the most spacers that could be of use to it. */
    public Member generous(Member member, Profile profile) {
        if (length == null) {
            return member;
        }
        int useful = request.demand().has(Sign.COMPRESSION) ? Customary.mostSpacers(length, profile) : 0;
        return withSpacers(member, Math.max(useful, customary(length)));
    }

    /** Checks a member, with more spacers if the slenderness of its components asks for them. */
    public Calculation check(Member member) {
        Calculation calculation = budget.check(member);
        return length == null ? calculation : budget.withLeastSpacers(calculation);
    }

    /** Returns a proposal with the fewest spacers that leave it as good. */
    public Proposal fewest(Proposal proposal) {
        if (length == null) {
            return proposal;
        }
        Member member = proposal.member();
        int least = Math.max(SearchBudget.leastSpacers(proposal.calculation()), customary(length));
        for (int count = least; count < Objects.requireNonNull(member.span().spacers()); count++) {
            Calculation fewer = budget.check(withSpacers(member, count));
            if (JointTrials.worst(fewer.sheet(), request.limits().utilisation(), id -> true)
                    .isEmpty()) {
                return new Proposal(fewer);
            }
        }
        return proposal;
    }

    private int customary(double span) {
        return request.limits().common() ? Customary.spacers(span) : 0;
    }

    private static Member withSpacers(Member member, int count) {
        return member.withSpan(member.span().withSpacers(Math.min(Limits.SPACERS, count)));
    }
}
