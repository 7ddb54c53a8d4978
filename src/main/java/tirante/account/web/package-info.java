/** The pages of accounts, teams and administration. */
@NullMarked
package tirante.account.web;

import org.jspecify.annotations.NullMarked;
