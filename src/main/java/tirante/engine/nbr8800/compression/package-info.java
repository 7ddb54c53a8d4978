/** 5.3: members in compression, with their buckling as a whole and locally. It may use {@code tension}. */
@NullMarked
package tirante.engine.nbr8800.compression;

import org.jspecify.annotations.NullMarked;
