/**
 * What every page and API route shares: language, forms, errors and request limits. It may use the engine, and knows no
 * feature.
 */
@NullMarked
package tirante.app.web;

import org.jspecify.annotations.NullMarked;
