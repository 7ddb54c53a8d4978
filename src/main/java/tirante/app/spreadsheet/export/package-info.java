/** Writes a project's member list, its bill of steel and the templates, as CSV and as XLSX. */
@NullMarked
package tirante.app.spreadsheet.export;

import org.jspecify.annotations.NullMarked;
