/** The truss form as typed: a roof's figures, and the tables of its document. It knows no route. */
@NullMarked
package tirante.app.truss.form;

import org.jspecify.annotations.NullMarked;
