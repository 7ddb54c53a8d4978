/** A steel, as a document names it and with its strengths known. It uses no other package. */
@NullMarked
package tirante.engine.member.material;

import org.jspecify.annotations.NullMarked;
