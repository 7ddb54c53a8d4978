package tirante.engine.nbr8800;

import static tirante.engine.nbr8800.context.Symbols.*;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import tirante.engine.formula.Tolerance;
import tirante.engine.member.Member;
import tirante.engine.nbr8800.context.JointContext;
import tirante.engine.nbr8800.edition.DetailingLimits;
import tirante.engine.sheet.Check;
import tirante.engine.sheet.CheckId;
import tirante.engine.sheet.Item.Comparison;
import tirante.engine.sheet.SheetWriter;
import tirante.engine.sheet.Status;
import tirante.engine.text.Message;

/** 6.1.5.2: a connection must take 45 kN, whatever the demand. */
final class MinimumForce {
    private static final String CLAUSE = "6.1.5.2";

    private MinimumForce() {}

    static void check(JointContext joint) {
        Member.Role role = joint.role();
        SheetWriter sheet = joint.sheet();
        CheckId weakest = null;
        double least = Double.MAX_VALUE;
        boolean allKnown = true;
        Set<String> missing = new LinkedHashSet<>();
        for (Check check : sheet.checksSoFar()) {
            if (check.id().isOfJoint() && check.id().kind() == CheckId.Kind.STRENGTH) {
                Double resistance = joint.normalResistances().get(check.id());
                if (resistance != null && !Tolerance.atLeast(resistance, least)) {
                    weakest = check.id();
                    least = Math.max(0, resistance);
                }
                allKnown &= check.status() != Status.NOT_CHECKED;
                missing.addAll(check.missing());
            }
        }
        if (weakest == null) {
            return;
        }
        sheet.heading(CheckId.MINIMUM_FORCE);

        if (role != null) {
            sheet.note("note.minimum-force-exempt", Message.of("role." + role.key()));
            return;
        }
        Comparison strength =
                sheet.compare(Comparison.atLeast(N_CONNECTION.of(least), DetailingLimits.LEAST_CONNECTION_FORCE));
        sheet.note("note.weakest-connection-check", weakest.label());
        if (joint.yielding().isExceptional() || joint.rupture().isExceptional()) {
            sheet.choice("choice.minimum-force-factors");
        }
        if (strength.holds() && !allKnown && missing.isEmpty()) {
            sheet.state(CheckId.MINIMUM_FORCE, Status.NOT_CHECKED, CLAUSE, "reason.connection-incomplete");
        } else {
            sheet.check(Check.of(CheckId.MINIMUM_FORCE, CLAUSE, List.of(strength), List.copyOf(missing)));
        }
    }
}
