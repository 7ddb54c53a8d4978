/**
 * How people get in and are kept out: sign-up, passwords, tokens, invitations and administration. It may use {@code
 * account} and {@code account.team}.
 */
@NullMarked
package tirante.app.account.access;

import org.jspecify.annotations.NullMarked;
