/**
 * The API routes of accounts, tokens and teams. It may use {@code web} and every package of {@code account} but its
 * pages.
 */
@NullMarked
package tirante.app.account.api;

import org.jspecify.annotations.NullMarked;
