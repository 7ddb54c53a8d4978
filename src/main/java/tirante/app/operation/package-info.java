/** Running an installation: backups and the API's documentation. */
@NullMarked
package tirante.app.operation;

import org.jspecify.annotations.NullMarked;
