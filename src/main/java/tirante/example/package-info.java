/** The gallery, and the examples and collections that instructors publish. */
@NullMarked
package tirante.example;

import org.jspecify.annotations.NullMarked;
