/** A project's memos: drafts that are streamed, and revisions whose bytes are frozen. */
@NullMarked
package tirante.app.project.memo;

import org.jspecify.annotations.NullMarked;
