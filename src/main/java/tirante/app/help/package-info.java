/** The help pages, which are pages of the manual in {@code docs}, in both languages. They need no login. */
@NullMarked
package tirante.app.help;

import org.jspecify.annotations.NullMarked;
