/** The project routes of the API. */
@NullMarked
package tirante.app.project.api;

import org.jspecify.annotations.NullMarked;
