/** The escaping writer that all HTML, MathML and SVG go through. It uses no other package. */
@NullMarked
package tirante.engine.report.html;

import org.jspecify.annotations.NullMarked;
