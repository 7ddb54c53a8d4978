/** The JSON form of a truss, and of its result. */
@NullMarked
package tirante.engine.truss.document;

import org.jspecify.annotations.NullMarked;
