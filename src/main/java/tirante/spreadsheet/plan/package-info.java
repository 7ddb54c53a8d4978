/** Works out what a table would do to a project's members, and stores nothing. */
@NullMarked
package tirante.spreadsheet.plan;

import org.jspecify.annotations.NullMarked;
