/** Actions, their combinations, and the design force that follows. It may use {@code edition} and {@code context}. */
@NullMarked
package tirante.engine.nbr8800.actions;

import org.jspecify.annotations.NullMarked;
