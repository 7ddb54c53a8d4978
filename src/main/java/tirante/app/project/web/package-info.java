/** The pages of projects and their members. It may use {@code editor} and every other package of {@code project}. */
@NullMarked
package tirante.app.project.web;

import org.jspecify.annotations.NullMarked;
