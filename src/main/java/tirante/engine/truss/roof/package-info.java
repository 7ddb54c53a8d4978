/** Generates the usual roof trusses, and their node loads, from a few figures. */
@NullMarked
package tirante.engine.truss.roof;

import org.jspecify.annotations.NullMarked;
