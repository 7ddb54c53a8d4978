/**
 * The tables of sections and steels, and the names that people type for them. It may use the member and its section,
 * and knows no standard.
 */
@NullMarked
package tirante.engine.catalog;

import org.jspecify.annotations.NullMarked;
