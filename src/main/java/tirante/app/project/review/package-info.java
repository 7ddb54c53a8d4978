/**
 * The check of a project by a colleague before its memo is issued. It may use {@code project}, {@code project.member},
 * {@code account}, {@code storage} and {@code web}.
 */
@NullMarked
package tirante.app.project.review;

import org.jspecify.annotations.NullMarked;
