/** Projects, their member lists and each member's history. */
@NullMarked
package tirante.project;

import org.jspecify.annotations.NullMarked;
