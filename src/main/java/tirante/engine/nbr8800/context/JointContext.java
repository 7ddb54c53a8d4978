package tirante.engine.nbr8800.context;

import static tirante.engine.nbr8800.context.Symbols.N_YIELD;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import tirante.engine.formula.Symbol;
import tirante.engine.formula.Term;
import tirante.engine.formula.Term.Variable;
import tirante.engine.member.Member;
import tirante.engine.member.connection.ConnectedElements;
import tirante.engine.member.connection.Connection;
import tirante.engine.member.material.Material;
import tirante.engine.nbr8800.edition.DetailingLimits;
import tirante.engine.nbr8800.edition.Edition;
import tirante.engine.section.Profile;
import tirante.engine.sheet.Check;
import tirante.engine.sheet.CheckId;
import tirante.engine.sheet.SheetWriter;
import tirante.engine.sheet.Sign;
import tirante.engine.text.Message;

/**
 * One end of a member, as the clauses of connections see it. A check that does not depend on the sign of the force
 * takes the worse of the two, and any other is made {@link #under} one sign.
 *
 * @param loadings one for each sign that the member gets, tension first
 * @param through the connected elements; {@code ALL} where the document has no choice to make
 * @param plateSteel the gusset's steel, or the one that a gusset would be assumed to have
 * @param role set when the member is exempt from the minimum force of 6.1.5.2
 * @param normalResistances the resistance of each strength check so far with the normal combination's factors, in N,
 *     for the minimum force of 6.1.5.2
 */
public record JointContext(
        MemberContext member,
        List<Loading> loadings,
        Connection connection,
        ConnectedElements through,
        @Nullable GussetPlate gusset,
        Material plateSteel,
        Member.@Nullable Role role,
        Map<CheckId, Double> normalResistances) {

    /** One way for a part to give way, with the force that would cause it. */
    public record Mode(Variable resistance, LimitState state) {}

    /** Returns the same end under the force of one sign alone, or null when the member gets none of that sign. */
    public @Nullable JointContext under(Sign sign) {
        for (Loading loading : loadings) {
            if (loading.sign() == sign) {
                return loadings.size() == 1
                        ? this
                        : new JointContext(
                                member.under(loading),
                                List.of(loading),
                                connection,
                                through,
                                gusset,
                                plateSteel,
                                role,
                                normalResistances);
            }
        }
        return null;
    }

    public static Message nameOf(Material steel) {
        return steel.name() == null ? Message.of("fact.own-steel") : Message.of("fact.text", steel.name());
    }

    public SheetWriter sheet() {
        return member.sheet();
    }

    public Edition edition() {
        return member.edition();
    }

    public Profile profile() {
        return member.profile();
    }

    public LimitState yielding() {
        return loadings.get(0)
                .yielding()
                .worse(loadings.get(loadings.size() - 1).yielding());
    }

    public LimitState rupture() {
        return loadings.get(0).rupture().worse(loadings.get(loadings.size() - 1).rupture());
    }

    /** Writes the outcome of the worst of several ways in which one check can fail. */
    public void verifyWorst(CheckId id, String clause, List<Mode> modes) {
        List<Check.Strength> checks = new ArrayList<>();
        for (Mode mode : modes) {
            checks.add(mode.state.against(id, clause, mode.resistance));
            normalResistances.merge(id, mode.state.inNormalCombination(mode.resistance), Math::min);
        }
        member.verify(Collections.max(checks, Comparator.comparingDouble(Check.Strength::severity)));
    }

    /** Writes {@code nominal}/γ as a resistance, and checks it. */
    public void resist(CheckId id, Symbol symbol, Term nominal, LimitState state, String clause) {
        verify(id, symbol, nominal.over(state.gamma()), state, clause);
    }

    /** Writes and checks a resistance whose formula already holds the state's γ. */
    public void verify(CheckId id, Symbol symbol, Term formula, LimitState state, String clause) {
        verify(id, sheet().step(symbol, formula, clause), state, clause);
    }

    /** Checks a resistance that is already on the sheet. */
    public void verify(CheckId id, Variable resistance, LimitState state, String clause) {
        verify(state.against(id, clause, resistance), state);
    }

    public void verify(Check.Strength check, LimitState state) {
        normalResistances.put(check.id(), state.inNormalCombination(check.resistance()));
        member.verify(check);
    }

    /** Returns the resistance that a part needs in this state, in N: its force, or the minimum force if that is more. */
    public double needed(LimitState state) {
        double force = state.force() == null ? 0 : state.force().value();
        double minimum = DetailingLimits.LEAST_CONNECTION_FORCE.value()
                * state.normalGamma()
                / state.gamma().value();
        return role == null ? Math.max(force, minimum) : force;
    }

    /** Whether a gusset lies in the gap between the two components. */
    public boolean straddlesGusset() {
        return profile().pair() && through != ConnectedElements.FLANGES;
    }

    /** Returns the design force, or with no demand the yield resistance, for lines that only inform. */
    public Variable referenceForce() {
        Variable force = rupture().force();
        if (force != null) {
            return force;
        }
        Term resistance = member.ag().times(member.fy()).over(yielding().gamma());
        return N_YIELD.of(yielding().inNormalCombination(resistance));
    }
}
