/** Long work, whose progress any node can show. */
@NullMarked
package tirante.project.job;

import org.jspecify.annotations.NullMarked;
