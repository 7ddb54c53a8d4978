/**
 * People, their logins and the rules of the account forms. It may use {@code storage} and {@code web}, and none of its
 * own sub-packages.
 */
@NullMarked
package tirante.app.account;

import org.jspecify.annotations.NullMarked;
