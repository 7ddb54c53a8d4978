/**
 * What every feature needs of the database: its health, SQL helpers, large values in pieces and forms sent twice. It
 * may use {@code web}, and knows no feature.
 */
@NullMarked
package tirante.web.storage;

import org.jspecify.annotations.NullMarked;
