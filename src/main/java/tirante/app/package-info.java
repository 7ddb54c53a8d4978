/**
 * The Spring Boot application around the engine: pages, the API and storage. Each package may use the engine and the
 * packages before it in docs/architecture.md.
 */
@NullMarked
package tirante.app;

import org.jspecify.annotations.NullMarked;
