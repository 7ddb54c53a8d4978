/** A truss as a drawing, as tables and as a memo. */
@NullMarked
package tirante.engine.report.truss;

import org.jspecify.annotations.NullMarked;
