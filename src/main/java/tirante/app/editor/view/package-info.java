/**
 * The member form as its templates show it, with errors, hints and the live sheet. It may use {@code editor.form} and
 * the engine.
 */
@NullMarked
package tirante.app.editor.view;

import org.jspecify.annotations.NullMarked;
