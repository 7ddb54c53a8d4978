package tirante.app.project.file;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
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
import org.springframework.util.StreamUtils;
import tirante.app.account.Person;
import tirante.app.project.Marks;
import tirante.app.project.Project;
import tirante.app.project.member.Authors;
import tirante.app.project.member.MemberTables;
import tirante.app.project.member.MemberVersion;
import tirante.app.project.memo.Revision;
import tirante.app.project.memo.RevisionBytes;
import tirante.app.project.memo.Revisions;
import tirante.app.project.review.Reviews;
import tirante.app.storage.PieceTable;
import tirante.app.storage.Sql;
import tirante.app.storage.Uuids;
import tirante.app.web.SpoolFile;
import tirante.engine.text.InvalidInputException;
import tools.jackson.core.JacksonException;
import tools.jackson.core.JsonToken;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.JsonNodeFactory;

/** Makes a new project from a project file. Either all of it is stored or none. */
@Service
class ProjectFileReader {
    /** Member documents are stored whenever this many characters of them are in memory. */
    private static final int BUFFERED_CHARACTERS = 2 * 1024 * 1024;

    private static final int FIRST_VERSION_WITH_REVIEW = 2;

    private final ArrivingProjects arriving;
    private final MemberTables members;
    private final Revisions revisions;
    private final Reviews reviews;
    private final Authors authors;
    private final FileTrusses trusses;

    ProjectFileReader(
            ArrivingProjects arriving,
            MemberTables members,
            Revisions revisions,
            Reviews reviews,
            Authors authors,
            FileTrusses trusses) {
        this.trusses = trusses;
        this.arriving = arriving;
        this.members = members;
        this.revisions = revisions;
        this.reviews = reviews;
        this.authors = authors;
    }

    /** Reads a file that is already on the server's disk, so that no slow client can make it wait. */
    Project read(Person person, UUID team, InputStream in) throws IOException {
        try {
            JsonCursor json = new JsonCursor(in);
            int version = readFormat(json);
            Project project = arriving.begin(person, team, json.read(json.field("project"), FileEntries::details));
            boolean whole = false;
            try {
                authors.add(project, person);
                List<UUID> ids = readMembers(json, project);
                readRevisions(json, project);
                if (version >= FIRST_VERSION_WITH_REVIEW) {
                    readReview(json, project, ids);
                }
                if (json.entersLastArray(FileTrusses.FIELD)) {
                    trusses.read(json, project, ids);
                    json.leaveObject();
                }
                json.expectEnd();
                arriving.finish(project);
                whole = true;
            } finally {
                if (!whole) {
                    arriving.remove(project.id());
                }
            }
            return project;
        } catch (JacksonException broken) {
            var at = broken.getLocation();
            throw InvalidInputException.of("", "project.file.broken", at == null ? 0 : at.getByteOffset());
        }
    }

    /** Returns the version of the file. */
    private static int readFormat(JsonCursor json) {
        if (!json.nextIs(JsonToken.START_OBJECT)
                || !json.nextIsField("format")
                || !json.nextValue().equals(JsonNodeFactory.instance.stringNode(ProjectFileWriter.FORMAT))) {
            throw InvalidInputException.of("format", "project.file.not-ours");
        }
        JsonNode version = json.field("version");
        if (!version.isInt() || version.intValue() < 1 || version.intValue() > ProjectFileWriter.VERSION) {
            throw InvalidInputException.of("version", "project.file.newer");
        }
        return version.intValue();
    }

    private void readReview(JsonCursor json, Project project, List<UUID> members) {
        json.enterArray("review");
        for (int count = 1; json.entersObject(); count++) {
            reviews.receive(project, json.read(json.value(), fields -> FileEntries.reviewEntry(fields, members)));
            if (count % Sql.CHUNK == 0) {
                arriving.heartbeat(project);
            }
        }
    }

    /** Returns the ids that the members were given, in the order of the file. */
    private List<UUID> readMembers(JsonCursor json, Project project) {
        List<UUID> ids = new ArrayList<>();
        Set<String> liveMarks = new HashSet<>();
        MemberBuffer buffer = new MemberBuffer(project);
        json.enterArray("members");
        while (json.entersObject()) {
            MemberTables.Arrival member = readMember(json, buffer);
            if (member.live() && !liveMarks.add(Marks.key(member.last().mark()))) {
                throw json.error("project.error.mark-taken", member.last().mark());
            }
            buffer.add(member);
            ids.add(member.id());
        }
        buffer.store();
        return ids;
    }

    /** Returns the last stretch of a member's history. Earlier stretches of a long one are stored on the way. */
    private static MemberTables.Arrival readMember(JsonCursor json, MemberBuffer buffer) {
        UUID id = Uuids.next();
        List<MemberVersion> history = new ArrayList<>();
        Integer issued = null;
        long characters = 0;
        json.enterArray("history");
        for (int count = 1; json.entersObject(); count++) {
            if (characters > BUFFERED_CHARACTERS) {
                buffer.add(new MemberTables.Arrival(id, history, issued, false));
                history = new ArrayList<>();
                characters = 0;
            }
            int number = count;
            FileEntries.Version version = json.read(json.value(), fields -> FileEntries.version(fields, number));
            history.add(version.content());
            issued = version.lastIssued() ? Integer.valueOf(number) : issued;
            characters += charactersOf(version.content());
        }
        if (history.isEmpty()) {
            throw json.error("error.required");
        }
        json.leaveObject();
        return new MemberTables.Arrival(id, history, issued, true);
    }

    /** Returns a document's length, with an allowance for the entry around it. */
    private static long charactersOf(MemberVersion version) {
        return version.document().length() + 1000L;
    }

    private void readRevisions(JsonCursor json, Project project) throws IOException {
        json.enterArray("revisions");
        for (int count = 0; json.entersObject(); count++) {
            int number = count;
            Revision revision = json.read(json.field("revision"), fields -> FileEntries.revision(fields, number));
            json.enterArray("memo");
            try (SpoolFile zipped = SpoolFile.of(out -> copyMemo(json, revision, out))) {
                json.leaveObject();
                revisions.receive(project, revision, zipped);
            }
            arriving.heartbeat(project);
        }
    }

    /** Copies the memo's gzip stream as it is, and unzips it on the way to compare it with its fingerprint. */
    private static void copyMemo(JsonCursor json, Revision revision, OutputStream out) throws IOException {
        // The error's path is taken before reading, because how far gzip reads ahead differs between Java versions.
        InvalidInputException altered = json.error("project.file.memo-altered", revision.name());
        Iterator<byte[]> pieces = Stream.generate(
                        () -> json.hasElement() ? Optional.of(copied(json.binary(), out)) : Optional.<byte[]>empty())
                .takeWhile(Optional::isPresent)
                .map(Optional::orElseThrow)
                .iterator();
        RevisionBytes.Meter meter = new RevisionBytes.Meter();
        try (InputStream memo = PieceTable.unzip(pieces)) {
            // Reading one byte more than the stated size reveals a longer memo, without unzipping all of it.
            StreamUtils.copyRange(memo, meter.around(OutputStream.nullOutputStream()), 0, revision.byteCount());
        } catch (ZipException | EOFException broken) {
            throw altered;
        }
        if (!meter.fingerprint().equals(new RevisionBytes.Fingerprint(revision.byteCount(), revision.sha256()))
                || pieces.hasNext()) {
            throw altered;
        }
    }

    private static byte[] copied(byte[] piece, OutputStream out) {
        try {
            out.write(piece);
            return piece;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Buffers the members that have been read and not yet stored. */
    private final class MemberBuffer {
        private final Project project;
        private final List<MemberTables.Arrival> arrivals = new ArrayList<>();
        private long characters;

        MemberBuffer(Project project) {
            this.project = project;
        }

        void add(MemberTables.Arrival arrival) {
            arrivals.add(arrival);
            characters += arrival.history().stream()
                    .mapToLong(ProjectFileReader::charactersOf)
                    .sum();
            if (arrivals.size() == Sql.CHUNK || characters > BUFFERED_CHARACTERS) {
                store();
            }
        }

        void store() {
            members.receive(project, arrivals);
            arriving.heartbeat(project);
            arrivals.clear();
            characters = 0;
        }
    }
}
