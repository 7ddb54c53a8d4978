/** The member form: one table of fields between typed text and the member document, and the view that pages embed. */
@NullMarked
package tirante.calculator.form;

import org.jspecify.annotations.NullMarked;
