/** Section properties, flat elements and hole layouts. */
@NullMarked
package tirante.member.geometry;

import org.jspecify.annotations.NullMarked;
