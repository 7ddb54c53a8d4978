/** Long work, whose progress any node can show. */
@NullMarked
package tirante.app.project.job;

import org.jspecify.annotations.NullMarked;
