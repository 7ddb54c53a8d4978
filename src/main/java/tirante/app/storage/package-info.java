/**
 * What every feature needs of the database: its health, SQL helpers, ids, large values in pieces and forms sent twice.
 * It may use {@code web}, and knows no feature.
 */
@NullMarked
package tirante.app.storage;

import org.jspecify.annotations.NullMarked;
