/**
 * The calculation: from a member document to its sheet, its memo and its design. It is plain Java, and may use neither
 * Spring nor anything in {@code app}.
 */
@NullMarked
package tirante.engine;

import org.jspecify.annotations.NullMarked;
