package tirante.engine.nbr8800.context;

import tirante.engine.formula.Symbol;
import tirante.engine.formula.Term;
import tirante.engine.formula.Term.Variable;
import tirante.engine.nbr8800.edition.Edition;
import tirante.engine.section.Profile;
import tirante.engine.sheet.Check;
import tirante.engine.sheet.CheckId;
import tirante.engine.sheet.SheetWriter;

/**
 * The member under a force of one sign, as the clauses see it, with the sheet that they write on. It knows nothing of
 * the joint, so a clause that takes it also serves a bar that has none.
 */
public record MemberContext(
        SheetWriter sheet, Edition edition, Profile profile, Variable ag, Variable fy, Variable fu, Loading loading) {

    /** Writes {@code nominal}/γ as a resistance, and checks it. */
    public void resist(CheckId id, Symbol symbol, Term nominal, LimitState state, String clause) {
        verify(state.against(id, clause, sheet.step(symbol, nominal.over(state.gamma()), clause)));
    }

    /** Writes the outcome of a strength check, which must be one that applies in this sign. */
    public void verify(Check.Strength check) {
        if (!check.id().appliesIn(loading.sign())) {
            throw new IllegalArgumentException(check.id() + " does not apply in " + loading.sign());
        }
        sheet.check(check.orFailedIfNoResistance());
    }

    public MemberContext under(Loading other) {
        return new MemberContext(sheet, edition, profile, ag, fy, fu, other);
    }
}
