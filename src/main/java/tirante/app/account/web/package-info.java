/** The pages of accounts, teams and administration. */
@NullMarked
package tirante.app.account.web;

import org.jspecify.annotations.NullMarked;
