package tirante.app.project.truss;

import java.time.Instant;
import tirante.app.project.member.MemberVersion;

/**
 * One entry of a truss's history. That of a deletion has the content that was deleted.
 *
 * @param imported whether it came from a project file, in which case its author and time are unverified
 */
public record TrussVersion(
        int version,
        MemberVersion.Event event,
        String author,
        Instant madeAt,
        boolean imported,
        TrussContent content) {}
