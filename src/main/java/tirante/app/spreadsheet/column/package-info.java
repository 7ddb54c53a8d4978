/**
 * The columns of a member list or force table: their names, their units and the values in their cells. It may use the
 * input schema, the catalogue, stored members and the raw cells of {@code spreadsheet.table}.
 */
@NullMarked
package tirante.app.spreadsheet.column;

import org.jspecify.annotations.NullMarked;
