/** The project routes of the API. */
@NullMarked
package tirante.project.api;

import org.jspecify.annotations.NullMarked;
