/** Words and numbers as people read and type them, in both languages. */
@NullMarked
package tirante.text;

import org.jspecify.annotations.NullMarked;
