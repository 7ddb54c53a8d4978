/**
 * The stateless routes that check a member document and print its memo, and their OpenAPI schemas. They may use the
 * engine, the labels of the member form and what the web routes share.
 */
@NullMarked
package tirante.app.calculator.api;

import org.jspecify.annotations.NullMarked;
