/** The stateless routes that check a member document and print its memo. */
@NullMarked
package tirante.calculator.api;

import org.jspecify.annotations.NullMarked;
