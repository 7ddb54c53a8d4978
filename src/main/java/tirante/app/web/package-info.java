/** What every page and API route shares: language, errors and request limits. */
@NullMarked
package tirante.app.web;

import org.jspecify.annotations.NullMarked;
