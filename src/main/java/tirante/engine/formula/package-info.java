/**
 * Formulas as trees that give both their value and their print, with symbols and units. It may use only {@code text}.
 */
@NullMarked
package tirante.engine.formula;

import org.jspecify.annotations.NullMarked;
