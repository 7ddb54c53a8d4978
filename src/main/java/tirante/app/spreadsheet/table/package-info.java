/** Turns the bytes of a CSV, TSV or XLSX file into rows of cells, whatever they mean. */
@NullMarked
package tirante.app.spreadsheet.table;

import org.jspecify.annotations.NullMarked;
