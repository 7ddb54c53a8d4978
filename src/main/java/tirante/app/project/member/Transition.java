package tirante.app.project.member;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import tirante.app.project.Marks;

/**
 * A change, together with the member that it is made to.
 *
 * @param stored the member as it is stored, or null for a new one
 */
public record Transition(Change change, @Nullable ListedMember stored) {
    /** Returns the member as it was listed before the change, or null if it is new or deleted. */
    public @Nullable ListedMember before() {
        return stored == null || stored.deleted() ? null : stored;
    }

    public @Nullable CheckedMember after() {
        return change.content();
    }

    public String mark() {
        CheckedMember after = after();
        return after != null ? after.mark() : Objects.requireNonNull(stored).mark();
    }

    public boolean adds() {
        return before() == null && after() != null;
    }

    public boolean removes() {
        return before() != null && after() == null;
    }

    /** Whether the verdict changes, or a clean pass becomes one with warnings, or the reverse. */
    public boolean changesVerdict() {
        ListedMember before = before();
        CheckedMember after = after();
        return before != null
                && after != null
                && !before.summary().status().equals(after.summary().status());
    }

    boolean changesNothing() {
        ListedMember before = before();
        CheckedMember after = after();
        return before == null ? after == null : (after != null && before.digest() == after.digest());
    }

    /** Whether the member has been changed since the change was decided on. */
    public boolean isStale() {
        return stored != null && stored.version() != change.versionSeen();
    }

    boolean claimsMark() {
        ListedMember before = before();
        return after() != null
                && (before == null
                        || !(before.mark().equals(mark())
                                || Marks.key(before.mark()).equals(Marks.key(mark()))));
    }
}
