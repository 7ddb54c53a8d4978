/** Member lists and force tables: their import, with its preview, and the export of a project's list. */
@NullMarked
package tirante.app.spreadsheet;

import org.jspecify.annotations.NullMarked;
