/** The pages of projects and of their members. */
@NullMarked
package tirante.project.page;

import org.jspecify.annotations.NullMarked;
