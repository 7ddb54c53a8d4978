/** 5.2.6 and 6.4: a plate on a pin, and the pin. It may use {@code tension}, and no other kind of end. */
@NullMarked
package tirante.engine.nbr8800.pins;

import org.jspecify.annotations.NullMarked;
