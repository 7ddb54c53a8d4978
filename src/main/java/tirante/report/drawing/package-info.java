/** Sections and joints as dimensioned SVG. */
@NullMarked
package tirante.report.drawing;

import org.jspecify.annotations.NullMarked;
