/**
 * The text that instructors write: CommonMark with formulas in LaTeX, rendered as HTML and MathML. It uses only the
 * engine.
 */
@NullMarked
package tirante.app.teaching.markdown;

import org.jspecify.annotations.NullMarked;
