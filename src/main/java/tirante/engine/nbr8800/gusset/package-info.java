/** 6.5: block shear and the Whitmore section, which bolted and welded ends share. It may use {@code tension}. */
@NullMarked
package tirante.engine.nbr8800.gusset;

import org.jspecify.annotations.NullMarked;
