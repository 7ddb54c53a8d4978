/** Turns each bar of an analysed truss into a member and checks it, and checks the deflection. */
@NullMarked
package tirante.engine.truss.check;

import org.jspecify.annotations.NullMarked;
