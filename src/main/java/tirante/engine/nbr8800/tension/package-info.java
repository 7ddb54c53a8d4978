/** 5.2: a member in tension, with its net section and shear lag. It may use {@code edition} and {@code context}. */
@NullMarked
package tirante.engine.nbr8800.tension;

import org.jspecify.annotations.NullMarked;
