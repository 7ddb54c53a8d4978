/**
 * A project's members: their rows, history, lists and totals, and the one way to change them. It may use
 * {@code project}, {@code account}, {@code storage} and {@code web}.
 */
@NullMarked
package tirante.app.project.member;

import org.jspecify.annotations.NullMarked;
