/** The search for the lightest member and joint that pass, and for the small changes that mend one that fails. */
@NullMarked
package tirante.design;

import org.jspecify.annotations.NullMarked;
