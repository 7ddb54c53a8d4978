/** Reads and writes the member document as JSON. */
@NullMarked
package tirante.member.document;

import org.jspecify.annotations.NullMarked;
