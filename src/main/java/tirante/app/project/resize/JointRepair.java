package tirante.app.project.resize;

import java.util.Objects;
import java.util.Optional;
import tirante.engine.design.Proposal;
import tirante.engine.design.Reopened;
import tirante.engine.design.family.Redesign;
import tirante.engine.design.remedy.Remedies;
import tirante.engine.formula.Tolerance;
import tirante.engine.member.connection.Connection;
import tirante.engine.nbr8800.Calculation;
import tirante.engine.sheet.Verdict;

/** Looks for a joint that lets a member keep its section. */
final class JointRepair {
    private final Resizing.Options options;

    JointRepair(Resizing.Options options) {
        this.options = options;
    }

    /** Returns the member with an addition to its joint, or else with a new joint, that passes within the limits. */
    Optional<Calculation> passing(Calculation member) {
        Optional<Calculation> added = member.sheet().verdict() == Verdict.FAIL
                ? Remedies.byAddition(member, changed -> options.metBy(changed) && !new Proposal(changed).isStrained())
                : Optional.empty();
        if (member.member().connection() instanceof Connection.Unknown) {
            return added;
        }
        return added.or(() -> Redesign.of(options.withKeptBolt(Reopened.joint(member), member), options.limits(), 1)
                .design()
                .best()
                .map(Proposal::calculation));
    }

    /** Returns a failing member with an addition that ends its failures, although some check still cannot be made. */
    Optional<Calculation> notFailing(Calculation member) {
        return member.sheet().verdict() == Verdict.FAIL
                ? Remedies.byAddition(
                        member,
                        changed -> changed.sheet().verdict() == Verdict.INCOMPLETE
                                && Tolerance.atMost(
                                        Objects.requireNonNullElse(
                                                changed.sheet().utilisation(), 0.0),
                                        options.limits().utilisation()))
                : Optional.empty();
    }
}
