/**
 * A project's trusses, with their history and the members that are their bars. It may use {@code project} and {@code
 * project.member}.
 */
@NullMarked
package tirante.app.project.truss;

import org.jspecify.annotations.NullMarked;
