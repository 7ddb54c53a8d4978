/** The clauses of ABNT NBR 8800 for tension members and their end connections. */
@NullMarked
package tirante.nbr8800;

import org.jspecify.annotations.NullMarked;
