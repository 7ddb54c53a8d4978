/** The filter chains: who is asking, what needs a login, and the protection of forms. */
@NullMarked
package tirante.app.account.security;

import org.jspecify.annotations.NullMarked;
