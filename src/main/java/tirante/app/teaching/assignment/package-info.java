/**
 * Assignments: their exercises, the students who join by their link, each student's work, and how the class did. It may
 * use the rest of {@code teaching} but its pages, and the storage quota.
 */
@NullMarked
package tirante.app.teaching.assignment;

import org.jspecify.annotations.NullMarked;
