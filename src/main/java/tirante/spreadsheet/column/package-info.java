/** The columns of a member list or force table: their names, their units and the values in their cells. */
@NullMarked
package tirante.spreadsheet.column;

import org.jspecify.annotations.NullMarked;
