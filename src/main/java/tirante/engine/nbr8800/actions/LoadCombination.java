package tirante.engine.nbr8800.actions;

import org.jspecify.annotations.Nullable;
import tirante.engine.formula.Term;

/**
 * One way to add up the actions.
 *
 * @param force in N, with tension positive
 * @param leader the variable action that acts in full, or null when none does
 */
public record LoadCombination(Term force, @Nullable ActionForce leader) {}
