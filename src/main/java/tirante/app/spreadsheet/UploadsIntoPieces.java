package tirante.app.spreadsheet;

import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.UUID;
import org.flywaydb.core.api.MigrationVersion;
import org.flywaydb.core.api.migration.Context;
import org.flywaydb.core.api.migration.JavaMigration;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.jdbc.datasource.SingleConnectionDataSource;
import org.springframework.stereotype.Component;

/**
 * Migration V7, which cuts each waiting upload and its previews into pieces. It is in Java so that only one file is in
 * memory at a time. Like every released migration it must not be edited, so it shares no code with {@link Uploads}.
 */
@Component
class UploadsIntoPieces implements JavaMigration {
    private static final int PIECE_BYTES = 256 * 1024;

    @Override
    public MigrationVersion getVersion() {
        return MigrationVersion.fromVersion("7");
    }

    @Override
    public String getDescription() {
        return "upload pieces";
    }

    @Override
    public @Nullable Integer getChecksum() {
        return null;
    }

    @Override
    public boolean canExecuteInTransaction() {
        return false;
    }

    @Override
    public void migrate(Context context) {
        JdbcClient sql = JdbcClient.create(new SingleConnectionDataSource(context.getConnection(), true));
        // A run that was cut short starts again.
        sql.sql("truncate table upload_piece").update();
        for (UUID upload : sql.sql("select id from upload")
                .query((row, index) -> row.getObject(1, UUID.class))
                .list()) {
            cut(sql, "select content from upload_content where upload_id = :id", upload, upload);
            cut(sql, "select preview_pt from upload where id = :id", upload, previewId(upload, "PORTUGUESE"));
            cut(sql, "select preview_en from upload where id = :id", upload, previewId(upload, "ENGLISH"));
        }
    }

    private static UUID previewId(UUID upload, String language) {
        return UUID.nameUUIDFromBytes((upload + language).getBytes(StandardCharsets.UTF_8));
    }

    private static void cut(JdbcClient sql, String query, UUID upload, UUID content) {
        byte[] whole = sql.sql(query)
                .param("id", upload)
                .query((row, index) -> row.getBytes(1))
                .optional()
                .orElse(new byte[0]);
        for (int from = 0; from < whole.length; from += PIECE_BYTES) {
            sql.sql("insert into upload_piece (content_id, place, content) values (:id, :place, :content)")
                    .param("id", content)
                    .param("place", from / PIECE_BYTES)
                    .param("content", Arrays.copyOfRange(whole, from, Math.min(whole.length, from + PIECE_BYTES)))
                    .update();
        }
    }
}
