package tirante.app.spreadsheet;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.Random;
import java.util.UUID;
import org.flywaydb.core.Flyway;
import org.junit.jupiter.api.Test;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.jdbc.core.namedparam.NamedParameterJdbcTemplate;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.jdbc.datasource.SingleConnectionDataSource;
import tirante.app.spreadsheet.column.Answers;
import tirante.app.storage.PieceTable;
import tirante.app.storage.Sql;
import tirante.app.web.SpoolFile;
import tirante.engine.text.Language;

class UploadsIntoPiecesTest {
    private static byte[] zipped(byte[] content) throws IOException {
        try (SpoolFile zipped = SpoolFile.zipped(out -> out.write(content))) {
            return zipped.read().readAllBytes();
        }
    }

    @Test
    void anUploadThatWaitsDuringTheUpgradeKeepsItsFileAndItsPreview() throws IOException {
        try (SingleConnectionDataSource database = new SingleConnectionDataSource("jdbc:h2:mem:uploads", true)) {
            Flyway.configure().dataSource(database).target("5").load().migrate();
            JdbcTemplate jdbc = new JdbcTemplate(database);
            Upload upload = new Upload(UUID.randomUUID(), UUID.randomUUID(), "list.csv", Answers.NONE, "");
            byte[] file = new byte[600_000];
            new Random(1).nextBytes(file);
            jdbc.execute("set referential_integrity false");
            jdbc.update(
                    "insert into upload values (?1, ?2, ?2, '', '', null, ?3, '', now())",
                    upload.id(),
                    upload.project(),
                    zipped("null".getBytes(StandardCharsets.UTF_8)));
            jdbc.update("insert into upload_content values (?, ?)", upload.id(), zipped(file));

            Flyway.configure()
                    .dataSource(database)
                    .javaMigrations(new UploadsIntoPieces())
                    .load()
                    .migrate();

            PieceTable pieces = new PieceTable(
                    new Sql(new NamedParameterJdbcTemplate(jdbc), JdbcClient.create(jdbc)),
                    "upload_piece",
                    "content_id");
            assertThat(pieces.pieces(upload.id())).hasSize(3);
            assertThat(pieces.unzipWhole(upload.id())).contains(file);
            assertThat(pieces.unzipWhole(Uploads.previewId(upload.id(), Language.ENGLISH)))
                    .contains("null".getBytes(StandardCharsets.UTF_8));
            assertThat(pieces.unzipWhole(Uploads.previewId(upload.id(), Language.PORTUGUESE)))
                    .isEmpty();
        }
    }
}
