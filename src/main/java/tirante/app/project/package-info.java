/**
 * Projects, their details, their write lock and the teams' storage quota. It may use {@code account}, {@code storage}
 * and {@code web}, and none of its own sub-packages.
 */
@NullMarked
package tirante.app.project;

import org.jspecify.annotations.NullMarked;
