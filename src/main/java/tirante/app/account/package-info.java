/** People, teams, roles, tokens and security. */
@NullMarked
package tirante.app.account;

import org.jspecify.annotations.NullMarked;
