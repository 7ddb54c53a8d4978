/**
 * Long work, its queue and its progress page, which any node can show. It may use {@code project}, {@code account},
 * {@code storage} and {@code web}.
 */
@NullMarked
package tirante.app.project.job;

import org.jspecify.annotations.NullMarked;
