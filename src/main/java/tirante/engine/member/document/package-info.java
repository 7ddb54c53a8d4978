/**
 * Reads and writes the member document as JSON. Each codec has the reader and the writer of one part side by side. The
 * order in which a writer puts its fields is stored, since a member's digest is taken over that text. It may use the
 * schema, the member's records and {@code text}.
 */
@NullMarked
package tirante.engine.member.document;

import org.jspecify.annotations.NullMarked;
