/** 6.3: a bolted end. It may use {@code tension} and {@code gusset}, and no other kind of end. */
@NullMarked
package tirante.engine.nbr8800.bolts;

import org.jspecify.annotations.NullMarked;
