/**
 * The pages of accounts, teams and administration. It may use {@code storage}, {@code web} and every package of
 * {@code account} but its API.
 */
@NullMarked
package tirante.app.account.web;

import org.jspecify.annotations.NullMarked;
