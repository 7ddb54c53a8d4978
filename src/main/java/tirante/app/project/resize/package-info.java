/**
 * Resizing the members of a project, and the sections that a team stocks. It may use {@code project},
 * {@code project.member}, {@code project.job}, {@code project.batch}, {@code calculator.design}, {@code account},
 * {@code storage} and {@code web}.
 */
@NullMarked
package tirante.app.project.resize;

import org.jspecify.annotations.NullMarked;
