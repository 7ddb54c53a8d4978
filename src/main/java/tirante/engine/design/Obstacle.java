package tirante.engine.design;

import java.util.List;
import org.jspecify.annotations.Nullable;
import tirante.engine.formula.Printing;
import tirante.engine.formula.Quantity;
import tirante.engine.formula.Term;
import tirante.engine.joint.HoleGroup;
import tirante.engine.nbr8800.Calculation;
import tirante.engine.section.Profile;
import tirante.engine.sheet.Check;
import tirante.engine.sheet.CheckId;
import tirante.engine.text.Language;
import tirante.engine.text.Message;

/**
 * Why a section, or any section, cannot pass.
 *
 * @param profile null when it is not about one section
 * @param check null when it is no check of the standard, such as the lack of room for a nut
 * @param reason a sheet's message, to be printed with {@link Printing#text}
 */
public record Obstacle(@Nullable Profile profile, @Nullable CheckId check, Message reason) {
    public static Obstacle general(@Nullable CheckId check, String key) {
        return new Obstacle(null, check, Message.of(key));
    }

    /** Describes a check that fails, is not made, or is used beyond the limit. */
    public static Obstacle of(Profile profile, Check check, double greatestUtilisation) {
        return new Obstacle(
                profile,
                check.id(),
                Message.of("design.obstacle.check", check.id().label(), detail(check, greatestUtilisation)));
    }

    /** Describes a section that passes, but only with a joint that a detailer would avoid. */
    public static Obstacle strained(Proposal proposal) {
        Calculation calculation = proposal.calculation();
        List<HoleGroup> holes = calculation.joint().holes();
        Message reason = holes.isEmpty()
                ? Message.of("design.obstacle.long-fillets", proposal.jointLength())
                : Message.of(
                        "design.obstacle.long-line",
                        holes.get(0).fullestLine().holes().size());
        return new Obstacle(calculation.profile(), null, reason);
    }

    /** Returns the mass of the section in kg/m, or 0 when this is about no one section. */
    public double mass() {
        return profile == null ? 0 : profile.mass();
    }

    /** Returns the reason, after the section that it is about. */
    public Message withSection() {
        return profile == null ? reason : Message.of("design.obstacle.section", profile.name(Language.ENGLISH), reason);
    }

    /** Rewords this obstacle as what is left even with the best joint that was tried. */
    public Obstacle despiteJoint() {
        return new Obstacle(profile, check, Message.of("design.obstacle.despite-joint", reason));
    }

    private static Message detail(Check check, double greatestUtilisation) {
        Double utilisation = check.utilisation();
        if (utilisation != null) {
            // Rounded up, so that a failure never prints as its limit.
            Term.Amount printed = new Term.Constant(Math.ceil(utilisation * 1000) / 1000, Quantity.RATIO);
            return Message.of("design.obstacle.utilisation", printed, greatestUtilisation);
        }
        return check.match(
                unloaded -> check.status().label(),
                limit -> Message.of(
                        limit.decisive().upper() ? "design.obstacle.above" : "design.obstacle.below",
                        limit.decisive().variable(),
                        limit.decisive().limitAmount()),
                Check.Statement::reason);
    }
}
