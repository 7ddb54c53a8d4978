package tirante.app.storage;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.Stream;
import java.util.zip.GZIPInputStream;

/**
 * Keeps large values in pieces, one to a row. H2 holds a row whole in memory, several times over, so a value of many
 * megabytes can close the database. Outside a transaction each piece is written and removed by itself, which keeps
 * other writers waiting for no longer than that.
 */
public final class PieceTable {
    private static final int PIECE_BYTES = 256 * 1024;

    private final Sql sql;
    private final String table;
    private final String owner;

    /** Takes a table with the columns {@code place} and {@code content}, and the column that names each value. */
    public PieceTable(Sql sql, String table, String ownerColumn) {
        this.sql = sql;
        this.table = table;
        this.owner = ownerColumn;
    }

    public void store(UUID id, InputStream content) throws IOException {
        int place = 0;
        for (byte[] piece = content.readNBytes(PIECE_BYTES);
                piece.length > 0;
                piece = content.readNBytes(PIECE_BYTES)) {
            storePiece(id, place++, piece);
        }
    }

    /** Replaces a value that is in memory already. The caller's transaction makes that one step. */
    public void replace(UUID id, byte[] content) {
        remove(id);
        for (int from = 0; from < content.length; from += PIECE_BYTES) {
            storePiece(
                    id,
                    from / PIECE_BYTES,
                    Arrays.copyOfRange(content, from, Math.min(content.length, from + PIECE_BYTES)));
        }
    }

    private void storePiece(UUID id, int place, byte[] piece) {
        sql.insert(table, Parameters.of(owner, id).and("place", place).and("content", piece));
    }

    /** Returns the pieces in order, each read only when it is asked for. */
    public Iterable<byte[]> pieces(UUID id) {
        return () -> Stream.iterate(0, place -> place + 1)
                .map(place -> sql.query(
                                "select content from " + table + onePiece(),
                                Parameters.of("id", id).and("place", place))
                        .query((row, index) -> row.getBytes("content"))
                        .optional())
                .takeWhile(Optional::isPresent)
                .map(Optional::orElseThrow)
                .iterator();
    }

    /** Returns a gzipped value as one query sees it. Empty if there is none, or if it is being removed. */
    public Optional<byte[]> unzipWhole(UUID id) {
        List<byte[]> pieces = sql.query(
                        "select content from " + table + " where " + owner + " = :id order by " + owner + ", place",
                        Parameters.of("id", id))
                .query((row, index) -> row.getBytes("content"))
                .list();
        try (InputStream value = unzip(pieces.iterator())) {
            return Optional.of(value.readAllBytes());
        } catch (IOException incomplete) {
            return Optional.empty();
        }
    }

    public void remove(UUID id) {
        sql.query("select place from " + table + " where " + owner + " = :id", Parameters.of("id", id))
                .query((row, index) -> row.getInt("place"))
                .list()
                .forEach(place -> sql.update(
                        "delete from " + table + onePiece(),
                        Parameters.of("id", id).and("place", place)));
    }

    /** Reads pieces that together are one gzip stream. */
    public static InputStream unzip(Iterator<byte[]> pieces) throws IOException {
        return new GZIPInputStream(new Joined(pieces), 16 * 1024);
    }

    private String onePiece() {
        return " where " + owner + " = :id and place = :place";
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
}
