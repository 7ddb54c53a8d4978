/** The gallery, and the examples and collections that instructors publish. */
@NullMarked
package tirante.app.teaching;

import org.jspecify.annotations.NullMarked;
