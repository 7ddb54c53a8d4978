/** The escaping writer that all HTML, MathML and SVG go through. */
@NullMarked
package tirante.report.html;

import org.jspecify.annotations.NullMarked;
