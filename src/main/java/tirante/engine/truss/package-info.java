/** A plane truss as records. The packages below read, generate, analyse and check it. */
@NullMarked
package tirante.engine.truss;

import org.jspecify.annotations.NullMarked;
