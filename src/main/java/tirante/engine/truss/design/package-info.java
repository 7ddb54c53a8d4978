/** Chooses a section for each group of a truss, and each bar's joint and spacers. */
@NullMarked
package tirante.engine.truss.design;

import org.jspecify.annotations.NullMarked;
