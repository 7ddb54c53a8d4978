/**
 * The pages of projects and their members. It may use {@code project}, {@code project.member}, {@code project.recheck},
 * {@code project.memo}, {@code editor}, {@code account}, {@code storage} and {@code web}.
 */
@NullMarked
package tirante.app.project.web;

import org.jspecify.annotations.NullMarked;
