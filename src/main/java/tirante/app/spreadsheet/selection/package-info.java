/**
 * Edits many members at once from one form, by the rules of an import. It may use {@code spreadsheet.column}, {@code
 * spreadsheet.plan}, {@code project} and its sub-packages, {@code editor}, {@code account} and {@code web}.
 */
@NullMarked
package tirante.app.spreadsheet.selection;

import org.jspecify.annotations.NullMarked;
