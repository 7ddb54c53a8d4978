package tirante.engine.design;

import java.util.List;
import org.jspecify.annotations.Nullable;
import tirante.engine.formula.Term;
import tirante.engine.formula.Units;
import tirante.engine.member.Member;
import tirante.engine.nbr8800.actions.DesignForce;
import tirante.engine.nbr8800.context.LimitState;
import tirante.engine.nbr8800.context.Loading;
import tirante.engine.nbr8800.edition.Edition;
import tirante.engine.sheet.SheetWriter;
import tirante.engine.sheet.Sign;

/**
 * What a member's forces ask of any section.
 *
 * @param loadings one for each sign that the engine checks
 */
public record AxialDemand(List<Loading> loadings) {

    public static AxialDemand of(Member member) {
        return new AxialDemand(DesignForce.write(
                new SheetWriter(),
                member.demand(),
                Edition.of(member.rules()).loads(),
                member.span().strut().tensionOnly()));
    }

    public boolean has(Sign sign) {
        return loadings.stream().anyMatch(loading -> loading.sign() == sign);
    }

    /** Returns the greatest force of either sign, in kN. */
    public double greatest() {
        return loadings.stream()
                        .mapToDouble(loading -> magnitude(loading.greatest()))
                        .max()
                        .orElse(0)
                / Units.KILONEWTON;
    }

    /** Returns N γa1 in N, which the section must reach before its resistance factor. */
    public double nominal(Sign sign) {
        return loadings.stream()
                .filter(loading -> loading.sign() == sign)
                .map(Loading::yielding)
                .mapToDouble(AxialDemand::nominal)
                .sum();
    }

    /** Returns N γa2 in N, of the sign that asks more of the bolts. */
    public double nominalInRupture() {
        return loadings.stream()
                .map(Loading::rupture)
                .mapToDouble(AxialDemand::nominal)
                .max()
                .orElse(0);
    }

    private static double nominal(LimitState state) {
        return magnitude(state.force()) * state.gamma().value();
    }

    private static double magnitude(Term.@Nullable Variable force) {
        return force == null ? 0 : force.value();
    }
}
