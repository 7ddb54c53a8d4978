/** Projects, their member lists and each member's history. */
@NullMarked
package tirante.app.project;

import org.jspecify.annotations.NullMarked;
