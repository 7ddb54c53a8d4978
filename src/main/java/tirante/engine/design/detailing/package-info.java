/**
 * Fills in what a member list leaves to the detailer, and marks it as assumed. It may use {@code design}, its joints,
 * and all that they may.
 */
@NullMarked
package tirante.engine.design.detailing;

import org.jspecify.annotations.NullMarked;
