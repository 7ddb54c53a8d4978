/** Formulas as MathML Core, in pieces that a narrow page can break between. It may use terms and {@code html}. */
@NullMarked
package tirante.engine.report.math;

import org.jspecify.annotations.NullMarked;
