/** The pages and API routes of a project's trusses. It may use {@code project.truss} and {@code truss}. */
@NullMarked
package tirante.app.project.truss.web;

import org.jspecify.annotations.NullMarked;
