/** People, teams, roles, tokens and security. */
@NullMarked
package tirante.account;

import org.jspecify.annotations.NullMarked;
