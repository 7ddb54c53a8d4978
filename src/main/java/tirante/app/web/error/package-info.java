/**
 * Turns refusals and faults into problem documents and error pages. It may use {@code web} and the messages of the
 * engine.
 */
@NullMarked
package tirante.app.web.error;

import org.jspecify.annotations.NullMarked;
