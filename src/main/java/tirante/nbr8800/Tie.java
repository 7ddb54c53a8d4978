package tirante.nbr8800;

import static tirante.formula.Term.repeated;
import static tirante.nbr8800.Symbols.*;

import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import tirante.formula.CheckId;
import tirante.formula.SheetWriter;
import tirante.formula.Symbol;
import tirante.formula.Term;
import tirante.formula.Term.Variable;
import tirante.member.Member;
import tirante.member.Through;
import tirante.member.geometry.Element;
import tirante.member.geometry.Profile;
import tirante.nbr8800.edition.Edition;

/**
 * The member being checked, as the clauses see it, with the sheet that they write on.
 *
 * @param normalResistances each strength check's resistance with the factors of the normal combination, in N
 */
record Tie(
        SheetWriter sheet,
        Edition edition,
        Member member,
        Profile profile,
        Through through,
        Variable ag,
        Variable fy,
        Variable fu,
        @Nullable GussetPlate gusset,
        Loading loading,
        Map<CheckId, Double> normalResistances) {

    LimitState yielding() {
        return loading.yielding();
    }

    LimitState rupture() {
        return loading.rupture();
    }

    /** The term for the whole member, given that of one component. */
    Term all(Term component) {
        return repeated(profile.count(), component);
    }

    /** The thickness of an element, under the symbol that the data gave it. */
    Variable thickness(Element element) {
        Symbol symbol = switch (element.kind()) {
            case WEB, STEM -> TW;
            case FLANGE, CHANNEL_FLANGE -> TF;
            default -> T;
        };
        return symbol.of(element.thickness());
    }

    /** Writes {@code nominal}/γ as a resistance, and checks it. */
    void resist(CheckId id, Symbol symbol, Term nominal, LimitState state, String clause) {
        verify(id, sheet.step(symbol, nominal.over(state.gamma()), clause), state, clause);
    }

    /** Checks a resistance that already holds the state's γ. */
    void verify(CheckId id, Variable resistance, LimitState state, String clause) {
        normalResistances.put(id, state.inNormalCombination(resistance));
        sheet.check(state.against(id, clause, resistance).orFailedIfNoResistance());
    }

    /** The design force, or with no demand the yield resistance, for lines that only inform. */
    Variable referenceForce() {
        Variable force = rupture().force();
        return force == null ? N_YIELD.of(normalResistance(CheckId.GROSS_YIELD)) : force;
    }

    double normalResistance(CheckId id) {
        return Objects.requireNonNull(normalResistances.get(id));
    }
}
