/** 6.2: a fillet-welded end. It may use {@code tension} and {@code gusset}, and no other kind of end. */
@NullMarked
package tirante.engine.nbr8800.welds;

import org.jspecify.annotations.NullMarked;
