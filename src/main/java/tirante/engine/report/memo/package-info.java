/** Self-contained documents to print and sign. It may use the rest of {@code report}. */
@NullMarked
package tirante.engine.report.memo;

import org.jspecify.annotations.NullMarked;
