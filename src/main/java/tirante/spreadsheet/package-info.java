/** Member lists and force tables: their import, with its preview, and the export of a project's list. */
@NullMarked
package tirante.spreadsheet;

import org.jspecify.annotations.NullMarked;
