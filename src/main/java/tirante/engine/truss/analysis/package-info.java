/** The linear analysis of a pin-jointed truss: forces, reactions and displacements, or the mechanism. */
@NullMarked
package tirante.engine.truss.analysis;

import org.jspecify.annotations.NullMarked;
