/** Sections and joints as dimensioned SVG. It may use a finished calculation, its geometry and {@code html}. */
@NullMarked
package tirante.engine.report.drawing;

import org.jspecify.annotations.NullMarked;
