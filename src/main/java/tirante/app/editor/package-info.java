/**
 * The member form that the calculator, projects and examples share. Here are its addresses and its account of how two
 * members differ. It may use {@code editor.form}, the engine and what the web routes share.
 */
@NullMarked
package tirante.app.editor;

import org.jspecify.annotations.NullMarked;
