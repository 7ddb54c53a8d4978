package tirante.app.project.member;

import java.util.UUID;
import org.jspecify.annotations.Nullable;
import tirante.app.storage.Uuids;

/**
 * One change to a member list.
 *
 * @param versionSeen the version that the change was decided on, or 0 for a new member
 * @param content what the member becomes, or null when it is deleted
 */
public record Change(
        MemberVersion.Event event,
        UUID member,
        int versionSeen,
        @Nullable CheckedMember content) {
    public static Change create(CheckedMember content) {
        return new Change(MemberVersion.Event.CREATED, Uuids.next(), 0, content);
    }

    public static Change update(UUID member, int versionSeen, CheckedMember content) {
        return new Change(MemberVersion.Event.EDITED, member, versionSeen, content);
    }

    public static Change delete(UUID member, int versionSeen) {
        return new Change(MemberVersion.Event.DELETED, member, versionSeen, null);
    }

    /** Goes back to earlier content, and brings the member back if it is deleted. */
    public static Change restore(UUID member, int versionSeen, CheckedMember content) {
        return new Change(MemberVersion.Event.RESTORED, member, versionSeen, content);
    }

    /** Returns this change with the stored member's group, unless it states one. No rewrite can thus lose a group. */
    Change keepingGroupOf(@Nullable ListedMember stored) {
        return stored == null || content == null || content.group() != null
                ? this
                : new Change(event, member, versionSeen, content.inGroup(stored.group()));
    }
}
