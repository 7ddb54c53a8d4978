/**
 * A project's load cases, which are the named actions of its members: what a name suggests, their list, and a change to
 * one of them. It may use {@code project}, its members, batches and jobs, {@code account} and {@code web}.
 */
@NullMarked
package tirante.app.project.loadcase;

import org.jspecify.annotations.NullMarked;
