/** The API routes of accounts, tokens and teams. */
@NullMarked
package tirante.app.account.api;

import org.jspecify.annotations.NullMarked;
