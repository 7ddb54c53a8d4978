/** The searches for the lightest section of a family, for one member or many. It may use {@code design.joint}. */
@NullMarked
package tirante.engine.design.family;

import org.jspecify.annotations.NullMarked;
