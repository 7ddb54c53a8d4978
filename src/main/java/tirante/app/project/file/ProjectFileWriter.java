package tirante.app.project.file;

import java.io.OutputStream;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Service;
import tirante.app.project.Project;
import tirante.app.project.member.History;
import tirante.app.project.member.ListedMember;
import tirante.app.project.member.MemberVersion;
import tirante.app.project.member.Members;
import tirante.app.project.memo.Revision;
import tirante.app.project.memo.RevisionBytes;
import tirante.app.project.memo.Revisions;
import tirante.app.project.review.ReviewEntry;
import tirante.app.project.review.Reviews;
import tirante.app.storage.Paging;
import tirante.app.storage.Sql;
import tirante.engine.member.document.MemberDocument;
import tools.jackson.core.JsonGenerator;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.databind.node.JsonNodeFactory;
import tools.jackson.databind.node.ObjectNode;

/** Writes a project file. Its fields come in the order that {@link ProjectFileReader} needs. */
@Service
class ProjectFileWriter {
    static final String FORMAT = "tirante-project";
    static final int VERSION = 2;

    /** Histories up to this length are read for many members at once, and longer ones a stretch at a time. */
    private static final int SHORT_HISTORY = 10;

    private static final int STRETCH = 100;

    private final Members members;
    private final History history;
    private final Revisions revisions;
    private final RevisionBytes bytes;
    private final Reviews reviews;
    private final FileTrusses trusses;

    ProjectFileWriter(
            Members members,
            History history,
            Revisions revisions,
            RevisionBytes bytes,
            Reviews reviews,
            FileTrusses trusses) {
        this.trusses = trusses;
        this.reviews = reviews;
        this.members = members;
        this.history = history;
        this.revisions = revisions;
        this.bytes = bytes;
    }

    void write(Project project, OutputStream out) {
        JsonGenerator json = JsonMapper.shared().createGenerator(out);
        json.writeStartObject().writeStringProperty("format", FORMAT).writeNumberProperty("version", VERSION);
        json.writeName("project").writeTree(project.details().json());
        json.writeArrayPropertyStart("members");
        Map<UUID, Integer> places = new HashMap<>();
        for (List<ListedMember> chunk : Sql.chunks(members.everIn(project))) {
            Map<UUID, List<MemberVersion>> shortHistories = history.of(chunk.stream()
                    .filter(member -> member.version() <= SHORT_HISTORY)
                    .map(ListedMember::id)
                    .toList());
            for (ListedMember member : chunk) {
                places.put(member.id(), places.size());
                writeMember(json, member, shortHistories.get(member.id()));
            }
        }
        json.writeEndArray().writeArrayPropertyStart("revisions");
        revisions.of(project).forEach(revision -> writeRevision(json, revision));
        json.writeEndArray().writeArrayPropertyStart("review");
        long entries = reviews.count(project);
        for (int page = 0; (long) page * Sql.CHUNK < entries; page++) {
            reviews.page(project, new Paging(page, Sql.CHUNK, entries), false)
                    .forEach(entry -> writeReviewEntry(json, entry, places.get(entry.member())));
        }
        json.writeEndArray();
        trusses.write(json, project, places);
        json.writeEndObject().close();
    }

    /** A member has no id in the file, so a comment names it by its place among the members. */
    private static void writeReviewEntry(JsonGenerator json, ReviewEntry entry, @Nullable Integer member) {
        json.writeStartObject()
                .writeStringProperty("kind", entry.kind().key())
                .writeStringProperty("by", entry.author())
                .writeStringProperty("at", entry.madeAt().toString())
                .writeStringProperty("text", entry.remark());
        if (member != null) {
            json.writeNumberProperty("member", member.intValue());
        }
        json.writeEndObject();
    }

    private void writeMember(JsonGenerator json, ListedMember member, @Nullable List<MemberVersion> whole) {
        json.writeStartObject().writeArrayPropertyStart("history");
        for (int first = 1; first <= member.version(); first += STRETCH) {
            int last = Math.min(member.version(), first + STRETCH - 1);
            List<MemberVersion> versions = whole == null ? history.between(member.id(), first, last) : whole;
            versions.subList(0, last - first + 1).forEach(version -> writeVersion(json, member, version));
        }
        json.writeEndArray().writeEndObject();
    }

    private static void writeVersion(JsonGenerator json, ListedMember member, MemberVersion version) {
        json.writeStartObject()
                .writeStringProperty("event", version.event().key())
                .writeStringProperty("by", version.author())
                .writeStringProperty("at", version.madeAt().toString())
                .writeStringProperty("mark", version.mark())
                .writeNumberProperty("quantity", version.quantity());
        if (!version.group().isEmpty()) {
            json.writeStringProperty("group", version.group());
        }
        if (Objects.equals(member.issuedVersion(), version.version())) {
            json.writeBooleanProperty("lastIssued", true);
        }
        json.writeName("member").writeRawValue(version.document()).writeEndObject();
    }

    private void writeRevision(JsonGenerator json, Revision revision) {
        ObjectNode record = JsonNodeFactory.instance
                .objectNode()
                .put("number", revision.number())
                .put("note", revision.note())
                .put("members", revision.memberCount())
                .put("wholeProject", revision.wholeProject())
                .put("engineVersion", revision.engineVersion())
                .put("bytes", revision.byteCount())
                .put("sha256", revision.sha256());
        put(record, "issued", revision.issue());
        put(record, "checked", revision.check());
        record.set("project", MemberDocument.parse(revision.details()));
        json.writeStartObject().writeName("revision").writeTree(record).writeArrayPropertyStart("memo");
        bytes.pieces(revision.id()).forEach(json::writeBinary);
        json.writeEndArray().writeEndObject();
    }

    private static void put(ObjectNode record, String field, Revision.@Nullable Signature signature) {
        if (signature != null) {
            record.putObject(field)
                    .put("by", signature.by())
                    .put("at", signature.at().toString());
        }
    }
}
