/**
 * Sign-up, passwords, API tokens, invitations and administration. It may use {@code account}, {@code account.team},
 * {@code storage} and {@code web}.
 */
@NullMarked
package tirante.app.account.access;

import org.jspecify.annotations.NullMarked;
