/** The truss page, which needs no login and stores nothing. */
@NullMarked
package tirante.app.truss.page;

import org.jspecify.annotations.NullMarked;
