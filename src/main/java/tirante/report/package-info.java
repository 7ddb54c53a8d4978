/** A calculation as the sheet that an engineer reads. */
@NullMarked
package tirante.report;

import org.jspecify.annotations.NullMarked;
