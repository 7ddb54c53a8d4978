/** Running an installation: backups and the API's documentation. */
@NullMarked
package tirante.operation;

import org.jspecify.annotations.NullMarked;
