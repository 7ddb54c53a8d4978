/**
 * The gallery, and the examples and collections that instructors publish. It may use accounts, storage, the
 * quota, the CSV writer, what the web routes share and the engine.
 */
@NullMarked
package tirante.app.teaching;

import org.jspecify.annotations.NullMarked;
