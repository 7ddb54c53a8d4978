/** The pages and the API of examples and collections. */
@NullMarked
package tirante.app.teaching.web;

import org.jspecify.annotations.NullMarked;
