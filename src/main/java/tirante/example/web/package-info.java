/** The pages and the API of examples and collections. */
@NullMarked
package tirante.example.web;

import org.jspecify.annotations.NullMarked;
