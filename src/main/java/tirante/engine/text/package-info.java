/** Words and numbers as people read and type them, in both languages, and input errors. It uses no other package. */
@NullMarked
package tirante.engine.text;

import org.jspecify.annotations.NullMarked;
