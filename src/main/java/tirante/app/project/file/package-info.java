/**
 * The project file, which is a whole project as one JSON document, written and read as a stream. It may use
 * {@code project}, {@code project.member}, {@code project.job}, {@code project.memo}, {@code project.review}, {@code project.truss},
 * {@code account}, {@code storage}
 * and {@code web}.
 */
@NullMarked
package tirante.app.project.file;

import org.jspecify.annotations.NullMarked;
