/**
 * The end connection as records: bolts, holes, welds, pin and gusset. It may use {@code text} and {@code
 * member.material}.
 */
@NullMarked
package tirante.engine.member.connection;

import org.jspecify.annotations.NullMarked;
