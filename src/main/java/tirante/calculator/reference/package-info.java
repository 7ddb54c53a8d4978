/** The tables of sections, steels and bolts. */
@NullMarked
package tirante.calculator.reference;

import org.jspecify.annotations.NullMarked;
