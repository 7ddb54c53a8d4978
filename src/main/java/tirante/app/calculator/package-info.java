/**
 * The quick-check page, which needs no login and stores nothing. It may use the member form, what the web routes share
 * and the engine.
 */
@NullMarked
package tirante.app.calculator;

import org.jspecify.annotations.NullMarked;
