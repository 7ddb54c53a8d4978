/**
 * Teams, the roles in them, and one-time links, some of which lead into a team. It may use {@code account} and
 * {@code web}.
 */
@NullMarked
package tirante.app.account.team;

import org.jspecify.annotations.NullMarked;
