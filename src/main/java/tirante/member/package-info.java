/** The member document as types: section, steel, span, demand and connection. */
@NullMarked
package tirante.member;

import org.jspecify.annotations.NullMarked;
