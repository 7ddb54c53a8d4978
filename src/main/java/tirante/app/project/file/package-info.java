/** The project file: a whole project as one JSON document, written and read as a stream. */
@NullMarked
package tirante.app.project.file;

import org.jspecify.annotations.NullMarked;
