/**
 * What every clause works with: the member or its joint, the design force, and the notation. Of the standard it may use
 * only {@code edition}.
 */
@NullMarked
package tirante.engine.nbr8800.context;

import org.jspecify.annotations.NullMarked;
