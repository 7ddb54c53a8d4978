/**
 * Checks stored members again after an upgrade, and keeps each verdict that changes for the team to read. It may use
 * {@code project}, {@code project.member}, {@code project.memo}, {@code project.truss}, {@code editor}, {@code account}, {@code storage} and
 * {@code web}.
 */
@NullMarked
package tirante.app.project.recheck;

import org.jspecify.annotations.NullMarked;
