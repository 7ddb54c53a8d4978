/** Sections and steels by name. */
@NullMarked
package tirante.catalog;

import org.jspecify.annotations.NullMarked;
