package tirante.project.memo;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.security.DigestOutputStream;
import java.security.MessageDigest;
import java.util.HexFormat;
import java.util.Iterator;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.Stream;
import java.util.zip.GZIPInputStream;
import java.util.zip.GZIPOutputStream;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;
import org.springframework.transaction.annotation.Propagation;
import org.springframework.transaction.annotation.Transactional;
import tirante.project.Sha256;

/** The bytes of issued memos: a gzip stream in pieces, of which one at a time is in memory. */
@Component
public class RevisionBytes {
    private static final int PIECE_BYTES = 256 * 1024;
    private static final int BUFFER_BYTES = 16 * 1024;

    private final JdbcClient jdbc;

    /** Writes a memo. */
    @FunctionalInterface
    public interface Source {
        void writeTo(OutputStream out) throws IOException;
    }

    /** The length and the SHA-256 of a memo, uncompressed. */
    public record Fingerprint(long byteCount, String sha256) {}

    RevisionBytes(JdbcClient jdbc) {
        this.jdbc = jdbc;
    }

    @Transactional(propagation = Propagation.MANDATORY)
    public Fingerprint store(UUID revision, Source memo) throws IOException {
        MessageDigest digest = Sha256.digester();
        try (CountingGzip gzip = new CountingGzip(new Pieces(revision))) {
            memo.writeTo(new DigestOutputStream(gzip, digest));
            gzip.finish();
            return new Fingerprint(gzip.bytesTaken(), HexFormat.of().formatHex(digest.digest()));
        }
    }

    /** The pieces of the gzip stream, in order. */
    public Iterable<byte[]> pieces(Revision revision) {
        return () -> Stream.iterate(0, place -> place + 1)
                .map(place -> jdbc.sql("select content from revision_piece where revision_id = ? and place = ?")
                        .params(revision.id(), place)
                        .query((row, index) -> row.getBytes("content"))
                        .optional())
                .takeWhile(Optional::isPresent)
                .map(Optional::orElseThrow)
                .iterator();
    }

    /** The memo that these pieces hold. */
    public static InputStream unzip(Iterator<byte[]> pieces) throws IOException {
        return new GZIPInputStream(new Joined(pieces), BUFFER_BYTES);
    }

    private static final class Joined extends InputStream {
        private final Iterator<byte[]> pieces;
        private ByteArrayInputStream piece = new ByteArrayInputStream(new byte[0]);

        Joined(Iterator<byte[]> pieces) {
            this.pieces = pieces;
        }

        @Override
        public int read() {
            return unread().read();
        }

        @Override
        public int read(byte[] buffer, int from, int length) {
            return unread().read(buffer, from, length);
        }

        private ByteArrayInputStream unread() {
            while (piece.available() == 0 && pieces.hasNext()) {
                piece = new ByteArrayInputStream(pieces.next());
            }
            return piece;
        }
    }

    private static final class CountingGzip extends GZIPOutputStream {
        CountingGzip(OutputStream out) throws IOException {
            super(out, BUFFER_BYTES);
        }

        long bytesTaken() {
            return def.getBytesRead();
        }
    }

    private final class Pieces extends ByteArrayOutputStream {
        private final UUID revision;
        private int place;

        Pieces(UUID revision) {
            this.revision = revision;
        }

        @Override
        public synchronized void write(byte[] bytes, int from, int length) {
            super.write(bytes, from, length);
            if (size() >= PIECE_BYTES) {
                storePiece();
            }
        }

        @Override
        public void close() {
            if (size() > 0) {
                storePiece();
            }
        }

        private void storePiece() {
            jdbc.sql("insert into revision_piece (revision_id, place, content) values (?, ?, ?)")
                    .params(revision, place++, toByteArray())
                    .update();
            reset();
        }
    }
}
