/** The smallest changes that mend a failing member. It may use the rest of {@code design}. */
@NullMarked
package tirante.engine.design.remedy;

import org.jspecify.annotations.NullMarked;
