/**
 * States each input field of the member document once. The reader and writer, the form, the spreadsheet columns,
 * OpenAPI and the rules for stale values all read it. It may use the member's records and {@code text}.
 */
@NullMarked
package tirante.engine.member.schema;

import org.jspecify.annotations.NullMarked;
