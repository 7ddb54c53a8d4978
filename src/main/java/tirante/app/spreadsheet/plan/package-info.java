/**
 * Works out what a table would do to a project's members, and stores nothing. It may use the columns, the engine and
 * the project's member list.
 */
@NullMarked
package tirante.app.spreadsheet.plan;

import org.jspecify.annotations.NullMarked;
