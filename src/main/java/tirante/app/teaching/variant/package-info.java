/**
 * Variants of an exercise: other numbers for the same lesson, and its statement rewritten to match. It uses the engine,
 * the questions and a digest.
 */
@NullMarked
package tirante.app.teaching.variant;

import org.jspecify.annotations.NullMarked;
