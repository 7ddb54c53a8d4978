/**
 * What was typed into the member form, and the document that it makes. Its controls come from the input schema. It may
 * use the engine and what the web routes share, but not {@code editor.view}.
 */
@NullMarked
package tirante.app.editor.form;

import org.jspecify.annotations.NullMarked;
