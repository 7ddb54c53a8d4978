package tirante.project.file;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Stream;
import java.util.zip.ZipException;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;
import org.springframework.util.StreamUtils;
import tirante.account.Person;
import tirante.project.Ids;
import tirante.project.Marks;
import tirante.project.MemberTables;
import tirante.project.MemberVersion;
import tirante.project.Project;
import tirante.project.Projects;
import tirante.project.Sql;
import tirante.project.memo.Revision;
import tirante.project.memo.RevisionBytes;
import tirante.project.memo.Revisions;
import tirante.text.InvalidInputException;
import tools.jackson.core.JacksonException;
import tools.jackson.core.JsonToken;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.JsonNodeFactory;

/** Makes a new project from a project file: the whole of it, or nothing. */
@Service
class ProjectFileReader {
    static final int MOST_BYTES = 256 * 1024 * 1024;

    /** Of all the memos in one file, unzipped. */
    private static final int MOST_MEMO_BYTES = Integer.MAX_VALUE;

    /** How much text of member documents is held before it is stored; also the most in one member's history. */
    private static final int HELD_CHARACTERS = 16 * 1024 * 1024;

    private final Projects projects;
    private final MemberTables members;
    private final Revisions revisions;
    private final RevisionBytes bytes;

    ProjectFileReader(Projects projects, MemberTables members, Revisions revisions, RevisionBytes bytes) {
        this.projects = projects;
        this.members = members;
        this.revisions = revisions;
        this.bytes = bytes;
    }

    @Transactional(rollbackFor = IOException.class)
    public Project read(Person person, UUID team, InputStream in) throws IOException {
        try {
            JsonCursor json = new JsonCursor(in, MOST_BYTES);
            readFormat(json);
            Project project = projects.create(person, team, json.read(json.field("project"), FileEntries::details));
            readMembers(json, project);
            readRevisions(json, project);
            json.leaveObject();
            json.expectEnd();
            return project;
        } catch (JacksonException broken) {
            var at = broken.getLocation();
            throw InvalidInputException.of("", "project.file.broken", at == null ? 0 : at.getByteOffset());
        }
    }

    private static void readFormat(JsonCursor json) {
        if (!json.takes(JsonToken.START_OBJECT)
                || !json.takesField("format")
                || !json.nextValue().equals(JsonNodeFactory.instance.stringNode(ProjectFileWriter.FORMAT))) {
            throw InvalidInputException.of("format", "project.file.not-ours");
        }
        JsonNode version = json.field("version");
        if (!version.isInt() || version.intValue() < 1 || version.intValue() > ProjectFileWriter.VERSION) {
            throw InvalidInputException.of("version", "project.file.newer");
        }
    }

    private void readMembers(JsonCursor json, Project project) {
        Set<String> liveMarks = new HashSet<>();
        List<MemberTables.Arrival> held = new ArrayList<>();
        long characters = 0;
        json.enterArray("members");
        while (json.entersObject()) {
            MemberTables.Arrival member = readMember(json);
            if (member.live() && !liveMarks.add(Marks.key(member.last().mark()))) {
                throw json.error("project.error.mark-taken", member.last().mark());
            }
            held.add(member);
            characters += member.history().stream()
                    .mapToLong(ProjectFileReader::weight)
                    .sum();
            if (held.size() == Sql.CHUNK || characters > HELD_CHARACTERS) {
                members.receive(project, held);
                held.clear();
                characters = 0;
            }
        }
        members.receive(project, held);
    }

    private static MemberTables.Arrival readMember(JsonCursor json) {
        List<MemberVersion> history = new ArrayList<>();
        Integer issued = null;
        long characters = 0;
        json.enterArray("history");
        while (json.entersObject()) {
            FileEntries.Version version =
                    json.read(json.value(), fields -> FileEntries.version(fields, history.size() + 1));
            history.add(version.content());
            issued = version.lastIssued() ? Integer.valueOf(history.size()) : issued;
            characters += weight(version.content());
            if (characters > HELD_CHARACTERS) {
                throw json.error("project.file.long-value");
            }
        }
        if (history.isEmpty()) {
            throw json.error("error.required");
        }
        json.leaveObject();
        return new MemberTables.Arrival(Ids.next(), history, issued);
    }

    /** A document's length, with an allowance for the entry around it. */
    private static long weight(MemberVersion version) {
        return version.document().length() + 500L;
    }

    private void readRevisions(JsonCursor json, Project project) throws IOException {
        int allowed = MOST_MEMO_BYTES;
        json.enterArray("revisions");
        for (int number = 0; json.entersObject(); number++) {
            Revision revision = readRecord(json, number, allowed);
            allowed -= (int) revision.byteCount();
            json.enterArray("memo");
            readMemo(json, revision);
            json.leaveObject();
            revisions.receive(project, revision);
        }
    }

    private static Revision readRecord(JsonCursor json, int number, int mostBytes) {
        return json.read(json.field("revision"), fields -> FileEntries.revision(fields, number, mostBytes));
    }

    private void readMemo(JsonCursor json, Revision revision) throws IOException {
        // Named before any piece is read: how far gzip reads ahead differs between Java versions.
        InvalidInputException altered = json.error("project.file.memo-altered", revision.name());
        Iterator<byte[]> pieces = Stream.generate(
                        () -> json.hasElement() ? Optional.of(json.binary()) : Optional.<byte[]>empty())
                .takeWhile(Optional::isPresent)
                .map(Optional::orElseThrow)
                .iterator();
        try (InputStream memo = RevisionBytes.unzip(pieces)) {
            // One byte more than stated shows a longer memo, without unzipping all of it.
            RevisionBytes.Fingerprint found =
                    bytes.store(revision.id(), out -> StreamUtils.copyRange(memo, out, 0, revision.byteCount()));
            if (!found.equals(new RevisionBytes.Fingerprint(revision.byteCount(), revision.sha256()))
                    || pieces.hasNext()) {
                throw altered;
            }
        } catch (ZipException | EOFException broken) {
            throw altered;
        }
    }
}
