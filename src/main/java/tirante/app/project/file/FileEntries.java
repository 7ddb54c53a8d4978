package tirante.app.project.file;

import java.time.Instant;
import java.time.format.DateTimeParseException;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import tirante.app.project.Marks;
import tirante.app.project.ProjectDetails;
import tirante.app.project.member.CheckedMember;
import tirante.app.project.member.MemberVersion;
import tirante.app.project.member.Members;
import tirante.app.project.memo.Revision;
import tirante.app.project.review.ReviewEntry;
import tirante.app.project.truss.TrussContent;
import tirante.app.project.truss.TrussVersion;
import tirante.app.storage.Uuids;
import tirante.engine.member.Limits;
import tirante.engine.member.document.FieldReader;
import tools.jackson.databind.JsonNode;

/** Reads the small objects of a project file. Each method returns null after noting an error. */
final class FileEntries {
    /** This is more than the full memo of 50,000 members with 400 holes each. */
    private static final double MOST_MEMO_BYTES = 5e10;

    private static final Instant LATEST = Instant.parse("9999-01-01T00:00:00Z");

    /** One entry of a member's history, and whether it is the one that was last issued. */
    record Version(MemberVersion content, boolean lastIssued) {}

    /** The same for a truss. */
    record TrussEntry(TrussVersion version, boolean lastIssued) {}

    private FileEntries() {}

    static ProjectDetails details(FieldReader fields) {
        return ProjectDetails.named("").changedBy(fields);
    }

    static @Nullable Version version(FieldReader fields, int number) {
        fields.require("event", "mark", "quantity", "member");
        MemberVersion.Event event = fields.choice("event", MemberVersion.Event.values());
        Revision.Signature made = signature(fields);
        String mark = fields.text("mark", Marks.LONGEST);
        String group = Objects.requireNonNullElse(fields.text("group", Marks.LONGEST), "");
        Integer quantity = fields.integer("quantity", 1, CheckedMember.MOST_PIECES);
        boolean lastIssued = fields.flag("lastIssued", false);
        // The document is not checked here, because one that the current engine rejects must still be restored.
        JsonNode member = fields.raw("member");
        if (member != null && !member.isObject()) {
            fields.error("member", "error.object");
        }
        if (mark != null && quantity != null) {
            CheckedMember.errorsOf(mark, quantity)
                    .forEach(error -> fields.error(
                            error.field(),
                            error.message().key(),
                            error.message().arguments().toArray()));
        }
        return event == null || made == null || mark == null || quantity == null || member == null
                ? null
                : new Version(
                        new MemberVersion(
                                number,
                                event,
                                Marks.clean(mark),
                                Marks.typed(group),
                                quantity,
                                member.toString(),
                                made.by(),
                                made.at(),
                                null,
                                true),
                        lastIssued);
    }

    /** As with a member, the document is kept even if the engine rejects it. */
    static @Nullable TrussEntry trussVersion(FieldReader fields, int number) {
        fields.require("event");
        MemberVersion.Event event = fields.choice("event", MemberVersion.Event.values());
        Revision.Signature made = signature(fields);
        boolean lastIssued = fields.flag("lastIssued", false);
        TrussContent content = TrussContent.read(fields);
        return event == null || made == null
                ? null
                : new TrussEntry(new TrussVersion(number, event, made.by(), made.at(), true, content), lastIssued);
    }

    /** Returns the key of a bar's mark, and its member among those that the file's members became. */
    static Map.@Nullable Entry<String, UUID> trussBar(FieldReader fields, List<UUID> members) {
        fields.require("bar", "member");
        String bar = fields.text("bar", Limits.NAME_CHARACTERS);
        Integer member = fields.integer("member", 0, members.size() - 1);
        return bar == null || member == null ? null : Map.entry(Marks.key(bar), members.get(member));
    }

    static @Nullable Revision revision(FieldReader fields, int number) {
        fields.require("number", "members", "engineVersion", "bytes", "sha256", "issued", "project");
        fields.integer("number", number, number);
        String note = ProjectDetails.line(fields, "note", "");
        Integer members = fields.integer("members", 1, Members.MOST_IN_A_PROJECT);
        boolean whole = fields.flag("wholeProject", true);
        ProjectDetails details = fields.object("project", FileEntries::details);
        Integer engine = fields.integer("engineVersion", 0, Integer.MAX_VALUE);
        Double bytes = fields.number("bytes", 1, MOST_MEMO_BYTES);
        String sha256 = fields.text("sha256", 64);
        Revision.Signature issue = fields.object("issued", FileEntries::signature);
        Revision.Signature check = fields.object("checked", FileEntries::signature);
        return members == null || details == null || engine == null || bytes == null || sha256 == null || issue == null
                ? null
                : new Revision(
                        Uuids.next(),
                        number,
                        note,
                        members,
                        whole,
                        details.json().toString(),
                        engine,
                        bytes.longValue(),
                        sha256,
                        null,
                        issue,
                        check);
    }

    /** The {@code members} are the ids that the file's members were given, in its order. */
    static @Nullable ReviewEntry reviewEntry(FieldReader fields, List<UUID> members) {
        fields.require("kind");
        ReviewEntry.Kind kind = fields.choice("kind", ReviewEntry.Kind.values());
        Revision.Signature made = signature(fields);
        String remark = ReviewEntry.remarkIn(fields);
        Integer member = fields.integer("member", 0, members.size() - 1);
        return kind == null || made == null
                ? null
                : new ReviewEntry(
                        kind, member == null ? null : members.get(member), "", null, made.by(), made.at(), remark, "");
    }

    private static Revision.@Nullable Signature signature(FieldReader fields) {
        fields.require("by", "at");
        String name = fields.text("by", Revision.LONGEST_NAME);
        String text = fields.text("at", Revision.LONGEST_NAME);
        Optional<Instant> at = text == null ? Optional.empty() : instant(text);
        if (text != null && at.isEmpty()) {
            fields.error("at", "project.file.time");
        }
        return name == null || at.isEmpty() ? null : new Revision.Signature(name, at.get());
    }

    private static Optional<Instant> instant(String text) {
        try {
            return Optional.of(Instant.parse(text)).filter(at -> at.isAfter(Instant.EPOCH) && at.isBefore(LATEST));
        } catch (DateTimeParseException notATime) {
            return Optional.empty();
        }
    }
}
