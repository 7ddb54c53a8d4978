/**
 * The embedded H2 database: what keeps its file whole through a kill, bounded in size, and open after a fault. Only
 * this package uses the classes of H2, and of Tirante it uses none.
 */
@NullMarked
package tirante.app.storage.embedded;

import org.jspecify.annotations.NullMarked;
