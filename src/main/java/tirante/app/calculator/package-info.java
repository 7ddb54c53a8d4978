/** The quick-check page, which needs no login and stores nothing. */
@NullMarked
package tirante.app.calculator;

import org.jspecify.annotations.NullMarked;
