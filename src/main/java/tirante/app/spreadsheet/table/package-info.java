/**
 * Turns the bytes of a CSV, TSV or XLSX file into rows of cells, whatever they mean. It may use only
 * {@code engine.text} and the refusals of the web routes.
 */
@NullMarked
package tirante.app.spreadsheet.table;

import org.jspecify.annotations.NullMarked;
