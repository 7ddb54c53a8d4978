/**
 * A project's memos: drafts, which are streamed, and revisions, whose bytes are frozen. It may use {@code project},
 * {@code project.member}, {@code project.job}, {@code project.review}, {@code project.logo}, {@code project.truss},
 * {@code account}, {@code storage} and {@code web}.
 */
@NullMarked
package tirante.app.project.memo;

import org.jspecify.annotations.NullMarked;
