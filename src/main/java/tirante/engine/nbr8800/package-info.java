/**
 * ABNT NBR 8800. {@link tirante.engine.nbr8800.Nbr8800} is the one entry point: it resolves a member, writes its data, and
 * calls the clauses in the packages below, none of which may use this one.
 */
@NullMarked
package tirante.engine.nbr8800;

import org.jspecify.annotations.NullMarked;
