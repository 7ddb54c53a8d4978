/**
 * Changes to many members at once, which are previewed, applied whole or not at all, and undone in one step. It may use
 * {@code project}, {@code project.member}, {@code project.job}, {@code editor}, {@code account}, {@code storage} and
 * {@code web}.
 */
@NullMarked
package tirante.app.project.batch;

import org.jspecify.annotations.NullMarked;
