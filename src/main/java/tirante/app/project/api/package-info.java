/**
 * The API routes of projects and members. It may use {@code project}, {@code project.member}, {@code project.recheck},
 * {@code project.memo}, {@code calculator.api}, {@code account}, {@code storage} and {@code web}.
 */
@NullMarked
package tirante.app.project.api;

import org.jspecify.annotations.NullMarked;
