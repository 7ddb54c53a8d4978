package tirante.spreadsheet;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.time.Duration;
import java.util.Optional;
import java.util.UUID;
import java.util.function.Function;
import java.util.zip.GZIPInputStream;
import java.util.zip.GZIPOutputStream;
import org.springframework.http.HttpStatus;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Repository;
import org.springframework.transaction.annotation.Transactional;
import tirante.account.Person;
import tirante.project.Ids;
import tirante.project.Marks;
import tirante.project.Project;
import tirante.project.Sql;
import tirante.spreadsheet.column.Answers;
import tirante.text.Language;
import tirante.web.RefusedException;
import tools.jackson.databind.json.JsonMapper;

/** Keeps files and their previews in the database, so that any node can take the next step. */
@Repository
class Uploads {
    private static final Duration KEPT = Duration.ofDays(1);
    private static final int MOST_OF_A_PERSON = 10;
    private static final int LONGEST_NAME = 200;
    private static final JsonMapper JSON = JsonMapper.shared();

    private final JdbcClient jdbc;

    Uploads(JdbcClient jdbc) {
        this.jdbc = jdbc;
    }

    /** Also drops what has expired, and this person's oldest uploads. */
    @Transactional
    Upload add(Project project, Person person, String name, InputStream content) throws IOException {
        jdbc.sql("delete from upload where made_at < ?")
                .param(Sql.time(Sql.now().minus(KEPT)))
                .update();
        jdbc
                .sql("select id from upload where person_id = ? order by made_at desc")
                .param(person.id())
                .query((row, index) -> row.getObject("id", UUID.class))
                .list()
                .stream()
                .skip(MOST_OF_A_PERSON - 1)
                .forEach(id ->
                        jdbc.sql("delete from upload where id = ?").param(id).update());
        String clean = Marks.clean(name);
        Upload upload = new Upload(
                Ids.next(), project.id(), clean.substring(0, Math.min(clean.length(), LONGEST_NAME)), Answers.NONE, "");
        jdbc.sql(
                        "insert into upload (id, project_id, person_id, name, answers, outcome, made_at) values (?, ?, ?, ?, ?, '', ?)")
                .params(
                        upload.id(),
                        project.id(),
                        person.id(),
                        upload.name(),
                        JSON.writeValueAsString(Answers.NONE),
                        Sql.time(Sql.now()))
                .update();
        jdbc.sql("insert into upload_content (upload_id, content) values (?, ?)")
                .params(upload.id(), packed(content))
                .update();
        return upload;
    }

    Upload require(Project project, String id) {
        return jdbc.sql("select name, answers, outcome from upload where id = ? and project_id = ?")
                .params(Ids.parse(id), project.id())
                .query((row, index) -> new Upload(
                        Ids.parse(id),
                        project.id(),
                        row.getString("name"),
                        JSON.readValue(row.getString("answers"), Answers.class),
                        row.getString("outcome")))
                .optional()
                .orElseThrow(() -> new RefusedException(HttpStatus.NOT_FOUND, "spreadsheet.expired"));
    }

    /** Empty once it is imported. */
    Optional<byte[]> content(Upload upload) {
        return unpacked("select content from upload_content where upload_id = ?", upload);
    }

    /** Empty until the file has been read. */
    Optional<Preview> preview(Upload upload, Language language) {
        String column = language == Language.ENGLISH ? "preview_en" : "preview_pt";
        return unpacked("select " + column + " from upload where id = ? and " + column + " is not null", upload)
                .map(json -> JSON.readValue(json, Preview.class));
    }

    void keep(Upload upload, Answers answers, Function<Language, Preview> preview) throws IOException {
        byte[] portuguese =
                packed(new ByteArrayInputStream(JSON.writeValueAsBytes(preview.apply(Language.PORTUGUESE))));
        byte[] english = packed(new ByteArrayInputStream(JSON.writeValueAsBytes(preview.apply(Language.ENGLISH))));
        jdbc.sql("update upload set answers = ?, preview_pt = ?, preview_en = ? where id = ?")
                .params(JSON.writeValueAsString(answers), portuguese, english, upload.id())
                .update();
    }

    @Transactional
    void finish(Upload upload, String outcome) {
        jdbc.sql("update upload set outcome = ?, preview_pt = null, preview_en = null where id = ?")
                .params(outcome, upload.id())
                .update();
        jdbc.sql("delete from upload_content where upload_id = ?")
                .param(upload.id())
                .update();
    }

    private static byte[] packed(InputStream content) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (OutputStream out = new GZIPOutputStream(bytes)) {
            content.transferTo(out);
        }
        return bytes.toByteArray();
    }

    private Optional<byte[]> unpacked(String query, Upload upload) {
        return jdbc.sql(query)
                .param(upload.id())
                .query((row, index) -> row.getBytes(1))
                .optional()
                .map(packed -> {
                    try (InputStream in = new GZIPInputStream(new ByteArrayInputStream(packed))) {
                        return in.readAllBytes();
                    } catch (IOException e) {
                        throw new UncheckedIOException(e);
                    }
                });
    }
}
