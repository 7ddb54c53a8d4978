/** The pages and the API of the design search. */
@NullMarked
package tirante.calculator.design;

import org.jspecify.annotations.NullMarked;
