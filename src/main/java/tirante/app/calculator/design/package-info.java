/**
 * The pages and the API of the design search and of the remedies for a failing member. They may use the member form,
 * what the web routes share and the engine.
 */
@NullMarked
package tirante.app.calculator.design;

import org.jspecify.annotations.NullMarked;
