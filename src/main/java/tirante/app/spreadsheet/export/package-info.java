/**
 * Writes a project's member list, its bill of steel and the templates, as CSV and as XLSX. It may use {@code
 * spreadsheet.column}, {@code spreadsheet.table}, projects, accounts, what the web routes share and the engine.
 */
@NullMarked
package tirante.app.spreadsheet.export;

import org.jspecify.annotations.NullMarked;
