/** The JSON routes that generate, import and check a truss. */
@NullMarked
package tirante.app.truss.api;

import org.jspecify.annotations.NullMarked;
