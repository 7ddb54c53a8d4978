package tirante.app.project.memo;

import java.io.IOException;
import java.io.OutputStream;
import java.security.DigestOutputStream;
import java.security.MessageDigest;
import java.time.Duration;
import java.util.HexFormat;
import java.util.UUID;
import java.util.concurrent.TimeUnit;
import org.springframework.scheduling.annotation.Scheduled;
import org.springframework.stereotype.Component;
import tirante.app.storage.Parameters;
import tirante.app.storage.PieceTable;
import tirante.app.storage.Sha256;
import tirante.app.storage.Sql;
import tirante.app.storage.Uuids;
import tirante.app.web.SpoolFile;

/**
 * Stores the bytes of issued memos, as gzip streams in pieces. They are stored before their revision and outside its
 * transaction, which thus stays short. Pieces that never get a revision are removed.
 */
@Component
public class RevisionBytes {
    private static final Duration LONGEST_ISSUE = Duration.ofDays(1);

    private final Sql sql;
    private final PieceTable table;

    /** The length and the SHA-256 of a memo, uncompressed. */
    public record Fingerprint(long byteCount, String sha256) {}

    /** Measures the memo that is written through it. */
    public static final class Meter {
        private final MessageDigest digest = Sha256.digester();
        private long byteCount;

        public OutputStream around(OutputStream out) {
            return new DigestOutputStream(out, digest) {
                @Override
                public void write(int oneByte) throws IOException {
                    write(new byte[] {(byte) oneByte}, 0, 1);
                }

                @Override
                public void write(byte[] bytes, int from, int length) throws IOException {
                    super.write(bytes, from, length);
                    byteCount += length;
                }
            };
        }

        public Fingerprint fingerprint() {
            return new Fingerprint(byteCount, HexFormat.of().formatHex(digest.digest()));
        }
    }

    RevisionBytes(Sql sql) {
        this.sql = sql;
        this.table = new PieceTable(sql, "revision_piece", "revision_id");
    }

    public void store(UUID revision, SpoolFile zipped) throws IOException {
        table.store(revision, zipped.read());
    }

    /** Returns the pieces of the gzip stream, in order. */
    public Iterable<byte[]> pieces(UUID revision) {
        return table.pieces(revision);
    }

    public void remove(UUID revision) {
        table.remove(revision);
    }

    /** Removes the pieces of any issue that was interrupted before its revision was stored. */
    @Scheduled(initialDelay = 1, fixedDelay = 60, timeUnit = TimeUnit.MINUTES)
    void removeAbandoned() {
        sql.ids("""
                select distinct revision_id from revision_piece p
                where revision_id < :newest and not exists (select 1 from revision r where r.id = p.revision_id)""", Parameters.of("newest", Uuids.madeAt(Sql.now().minus(LONGEST_ISSUE))))
                .forEach(table::remove);
    }
}
