/**
 * The standard's tables and limits, with one small type for each rule that differs between the rule sets. It writes on
 * no sheet and uses no clause, so the design search and the form may read it too.
 */
@NullMarked
package tirante.engine.nbr8800.edition;

import org.jspecify.annotations.NullMarked;
