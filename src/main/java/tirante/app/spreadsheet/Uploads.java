package tirante.app.spreadsheet;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;
import java.util.zip.GZIPOutputStream;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.dao.DataAccessException;
import org.springframework.http.HttpStatus;
import org.springframework.scheduling.annotation.Scheduled;
import org.springframework.stereotype.Repository;
import org.springframework.transaction.support.TransactionTemplate;
import tirante.app.account.Person;
import tirante.app.project.Marks;
import tirante.app.project.Project;
import tirante.app.project.StorageQuota;
import tirante.app.spreadsheet.column.Answers;
import tirante.app.storage.Parameters;
import tirante.app.storage.PieceTable;
import tirante.app.storage.Sql;
import tirante.app.storage.Uuids;
import tirante.app.web.RefusedException;
import tirante.app.web.SpoolFile;
import tirante.engine.text.Language;
import tools.jackson.databind.json.JsonMapper;

/** Keeps files and their previews in the database, so that any node can take the next step. */
@Repository
class Uploads {
    private static final Logger LOG = LoggerFactory.getLogger(Uploads.class);
    private static final Duration KEPT = Duration.ofDays(1);
    private static final int MOST_OF_A_PERSON = 10;
    private static final int LONGEST_NAME = 200;
    private static final JsonMapper JSON = JsonMapper.shared();

    private final Sql sql;
    private final PieceTable pieces;
    private final StorageQuota quota;
    private final TransactionTemplate transactions;

    Uploads(Sql sql, StorageQuota quota, TransactionTemplate transactions) {
        this.sql = sql;
        this.pieces = new PieceTable(sql, "upload_piece", "content_id");
        this.quota = quota;
        this.transactions = transactions;
    }

    /**
     * Stores a file, and drops this person's oldest uploads. It takes no transaction, since nobody knows the upload's
     * address until it is whole, and one that a kill cuts short expires like any other.
     */
    Upload add(Project project, Person person, String name, InputStream content) throws IOException {
        sql
                .ids(
                        "select id from upload where person_id = :person order by made_at desc",
                        Parameters.of("person", person.id()))
                .stream()
                .skip(MOST_OF_A_PERSON - 1)
                .forEach(this::remove);
        String clean = Marks.clean(name);
        Upload upload = new Upload(
                Uuids.next(),
                project.id(),
                clean.substring(0, Math.min(clean.length(), LONGEST_NAME)),
                Answers.NONE,
                "");
        try (SpoolFile zipped = SpoolFile.zipped(content::transferTo)) {
            long size = zipped.size();
            transactions.executeWithoutResult(status -> {
                quota.charge(project.team().id(), upload.id(), size);
                sql.insert(
                        "upload",
                        Parameters.of("id", upload.id())
                                .and("project_id", project.id())
                                .and("person_id", person.id())
                                .and("name", upload.name())
                                .and("answers", JSON.writeValueAsString(Answers.NONE))
                                .and("outcome", "")
                                .and("made_at", Sql.now()));
            });
            pieces.store(upload.id(), zipped.read());
        }
        return upload;
    }

    Upload require(Project project, String id) {
        return sql.query(
                        "select name, answers, outcome from upload where id = :id and project_id = :project",
                        Parameters.of("id", Uuids.parse(id)).and("project", project.id()))
                .query((row, index) -> new Upload(
                        Uuids.parse(id),
                        project.id(),
                        row.getString("name"),
                        JSON.readValue(row.getString("answers"), Answers.class),
                        row.getString("outcome")))
                .optional()
                .orElseThrow(() -> new RefusedException(HttpStatus.NOT_FOUND, "spreadsheet.expired"));
    }

    /** Returns the file, or nothing once it has been imported. */
    Optional<byte[]> content(Upload upload) {
        return pieces.unzipWhole(upload.id());
    }

    /** Returns the preview, once the file has been read. */
    Optional<Preview> preview(Upload upload, Language language) {
        return pieces.unzipWhole(previewId(upload.id(), language)).map(json -> JSON.readValue(json, Preview.class));
    }

    /** Replaces the answers and the preview together. */
    void keep(Upload upload, Answers answers, Function<Language, Preview> preview) throws IOException {
        Map<Language, byte[]> zipped = new EnumMap<>(Language.class);
        for (Language language : Language.values()) {
            ByteArrayOutputStream bytes = new ByteArrayOutputStream();
            try (OutputStream out = new GZIPOutputStream(bytes)) {
                out.write(JSON.writeValueAsBytes(preview.apply(language)));
            }
            zipped.put(language, bytes.toByteArray());
        }
        transactions.executeWithoutResult(status -> {
            Parameters row = Parameters.of("id", upload.id()).and("answers", JSON.writeValueAsString(answers));
            if (sql.update("update upload set answers = :answers where id = :id and outcome = ''", row) > 0) {
                zipped.forEach((language, bytes) -> pieces.replace(previewId(upload.id(), language), bytes));
            }
        });
    }

    /** Records the address of the import's batch. It must be called in the import's own transaction. */
    void markImported(Upload upload, String outcome) {
        sql.update(
                "update upload set outcome = :outcome where id = :id",
                Parameters.of("id", upload.id()).and("outcome", outcome));
    }

    /** Frees the file and its previews. If that fails they stay until the upload expires, and the import stands. */
    void releaseImported(Upload upload) {
        try {
            release(upload.id());
        } catch (DataAccessException e) {
            LOG.warn("An imported file could not be removed: {}", e.getMessage());
        }
    }

    @Scheduled(initialDelay = 1, fixedDelay = 60, timeUnit = TimeUnit.MINUTES)
    void removeExpired() {
        sql.ids(
                        "select id from upload where made_at < :oldest",
                        Parameters.of("oldest", Sql.now().minus(KEPT)))
                .forEach(this::remove);
        // An upload that was dropped while it was still being stored leaves its last pieces without a row.
        sql.ids("""
                select distinct content_id from upload_piece p where content_id not in (select id from upload)
                and not exists (select 1 from upload_piece q where q.content_id = p.content_id and q.place = 0)""", new Parameters()).forEach(pieces::remove);
    }

    private void remove(UUID upload) {
        release(upload);
        sql.update("delete from upload where id = :id", Parameters.of("id", upload));
    }

    private void release(UUID upload) {
        pieces.remove(upload);
        Arrays.stream(Language.values()).forEach(language -> pieces.remove(previewId(upload, language)));
        quota.release(upload);
    }

    /** Returns the id under which a preview is stored. It must not change, since migration V7 derives the same id. */
    static UUID previewId(UUID upload, Language language) {
        return UUID.nameUUIDFromBytes((upload + language.name()).getBytes(StandardCharsets.UTF_8));
    }
}
