/**
 * What a design search is asked and what it answers, with the shop practice that all searches share. It may call the
 * standard through its entry point, and uses none of the packages below.
 */
@NullMarked
package tirante.engine.design;

import org.jspecify.annotations.NullMarked;
