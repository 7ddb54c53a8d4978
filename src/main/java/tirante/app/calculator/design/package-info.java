/** The pages and the API of the design search. */
@NullMarked
package tirante.app.calculator.design;

import org.jspecify.annotations.NullMarked;
