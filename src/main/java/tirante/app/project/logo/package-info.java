/**
 * A team's logo, which its memos show and its quota counts. It may use {@code project}, {@code account}, {@code
 * storage} and {@code web}.
 */
@NullMarked
package tirante.app.project.logo;

import org.jspecify.annotations.NullMarked;
