/**
 * The geometry of a joint: where its holes are, whether its parts fit, and the paths and blocks that could tear. It
 * holds no rule of any standard, and may use the member and its section.
 */
@NullMarked
package tirante.engine.joint;

import org.jspecify.annotations.NullMarked;
