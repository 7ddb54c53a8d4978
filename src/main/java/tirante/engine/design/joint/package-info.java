/** The searches for the least bolts, welds or pin on one section. It may use {@code design}. */
@NullMarked
package tirante.engine.design.joint;

import org.jspecify.annotations.NullMarked;
