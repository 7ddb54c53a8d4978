/**
 * Pages that set one member against another: a changed input, a swept dimension, or the other edition. They may use the
 * member form and the engine, and store nothing.
 */
@NullMarked
package tirante.app.calculator.whatif;

import org.jspecify.annotations.NullMarked;
