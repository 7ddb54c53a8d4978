/** What differs between the rule sets, one small type a rule. */
@NullMarked
package tirante.nbr8800.edition;

import org.jspecify.annotations.NullMarked;
