/** Tirante: steel tension members to ABNT NBR 8800. */
@NullMarked
package tirante;

import org.jspecify.annotations.NullMarked;
