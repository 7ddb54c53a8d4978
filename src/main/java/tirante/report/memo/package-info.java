/** Self-contained documents to print and sign. */
@NullMarked
package tirante.report.memo;

import org.jspecify.annotations.NullMarked;
