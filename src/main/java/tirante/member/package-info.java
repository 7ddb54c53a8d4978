/** The member document: its types, its JSON form, and the geometry of its section and joint. */
@NullMarked
package tirante.member;

import org.jspecify.annotations.NullMarked;
