/**
 * The filter chains, which find who is asking, require logins and protect forms. It may use {@code account},
 * {@code account.access}, {@code storage} and {@code web}.
 */
@NullMarked
package tirante.app.account.security;

import org.jspecify.annotations.NullMarked;
