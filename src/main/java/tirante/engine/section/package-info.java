/**
 * Cross-sections that answer for their own properties, flat elements and outline. It may use formulas and the member,
 * and knows no standard.
 */
@NullMarked
package tirante.engine.section;

import org.jspecify.annotations.NullMarked;
