/** What runs an installation: backups, the warm-up and the API's reference. It may use every other package. */
@NullMarked
package tirante.app.operation;

import org.jspecify.annotations.NullMarked;
