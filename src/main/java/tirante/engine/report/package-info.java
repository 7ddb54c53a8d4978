/**
 * A calculation as the HTML sheet that an engineer reads. It may use {@code html}, {@code math} and {@code drawing},
 * and reads a finished calculation but no clause.
 */
@NullMarked
package tirante.engine.report;

import org.jspecify.annotations.NullMarked;
