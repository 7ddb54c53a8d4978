/** Changes to many members at once: previewed, applied whole or not at all, and undone in one step. */
@NullMarked
package tirante.app.project.batch;

import org.jspecify.annotations.NullMarked;
