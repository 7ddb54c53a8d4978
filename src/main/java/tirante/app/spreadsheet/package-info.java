/**
 * The import of member lists and force tables, from the upload through its preview to the batch of changes. It may use
 * its own subpackages, projects, accounts, storage, what the web routes share and the engine.
 */
@NullMarked
package tirante.app.spreadsheet;

import org.jspecify.annotations.NullMarked;
