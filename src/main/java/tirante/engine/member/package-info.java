/**
 * The member document as records: its rule set, section, lengths and openings. It may use {@code text} and its own
 * {@code connection}, {@code load} and {@code material}, but neither the schema nor the reader and writer.
 */
@NullMarked
package tirante.engine.member;

import org.jspecify.annotations.NullMarked;
