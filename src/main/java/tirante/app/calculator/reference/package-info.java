/** Pages with the tables of sections, steels and bolts. They may use the member form and the engine. */
@NullMarked
package tirante.app.calculator.reference;

import org.jspecify.annotations.NullMarked;
