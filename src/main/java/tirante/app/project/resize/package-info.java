/** Resizing the members of a project, and the sections that a team stocks. */
@NullMarked
package tirante.app.project.resize;

import org.jspecify.annotations.NullMarked;
