/** Terms, steps and checks: a formula is written once, and is both computed and printed from its tree. */
@NullMarked
package tirante.formula;

import org.jspecify.annotations.NullMarked;
