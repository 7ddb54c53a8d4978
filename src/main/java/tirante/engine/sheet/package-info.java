/**
 * A finished calculation as data: its lines, checks, warnings and verdict. It may use {@code text} and {@code formula}.
 */
@NullMarked
package tirante.engine.sheet;

import org.jspecify.annotations.NullMarked;
