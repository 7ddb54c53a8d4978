/** Plane trusses, with no login. Nothing is stored. */
@NullMarked
package tirante.app.truss;

import org.jspecify.annotations.NullMarked;
