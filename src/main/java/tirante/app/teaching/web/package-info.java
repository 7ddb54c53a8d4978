/**
 * The pages and the API of examples, collections and assignments. They may use the rest of {@code teaching}, all that
 * it uses, and the member form.
 */
@NullMarked
package tirante.app.teaching.web;

import org.jspecify.annotations.NullMarked;
