/** One member against another: a changed input, a swept dimension, or the other edition. */
@NullMarked
package tirante.calculator.whatif;

import org.jspecify.annotations.NullMarked;
