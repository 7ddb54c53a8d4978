/** Terms as MathML Core, in pieces that a narrow page can break between. */
@NullMarked
package tirante.report.math;

import org.jspecify.annotations.NullMarked;
