package tirante.engine.section;

import org.jspecify.annotations.Nullable;
import tirante.engine.formula.Term;

/**
 * What resists the twist of one open component, from its dimensions and with no fillets.
 *
 * @param j the torsion constant
 * @param cw the warping constant, or null where it is negligible
 * @param shearCentre its distance from the centroid along the one axis of symmetry of a channel or a tee
 */
public record Torsion(Term j, @Nullable Term cw, @Nullable Term shearCentre) {}
