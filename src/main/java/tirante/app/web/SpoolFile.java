package tirante.app.web;

import jakarta.servlet.http.HttpServletResponse;
import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.zip.GZIPOutputStream;
import org.springframework.http.HttpStatus;

/**
 * A temporary file for a body on its way in or out, so that a slow client holds neither memory nor a connection to the
 * database. Where the system allows it the file has no name, so not even a killed process leaves it behind.
 */
public final class SpoolFile implements AutoCloseable {
    /** This much is left free, because the database may share the disk and must not find it full. */
    private static final long RESERVE_BYTES = 64L * 1024 * 1024;

    private static final long CHECK_EVERY_BYTES = 8L * 1024 * 1024;
    private static final int BUFFER_BYTES = 64 * 1024;
    private static final Path FOLDER = Path.of(System.getProperty("java.io.tmpdir"));

    private final FileChannel file;

    /** Writes a body. It need not flush or close the stream. */
    @FunctionalInterface
    public interface Source {
        void writeTo(OutputStream out) throws IOException;
    }

    private SpoolFile() throws IOException {
        file = FileChannel.open(
                Files.createTempFile(FOLDER, "tirante", ".spool"),
                StandardOpenOption.READ,
                StandardOpenOption.WRITE,
                StandardOpenOption.DELETE_ON_CLOSE);
    }

    /** Returns a file with all that the source writes. If the source throws, the file is deleted. */
    public static SpoolFile of(Source source) throws IOException {
        SpoolFile spool = new SpoolFile();
        boolean whole = false;
        try {
            OutputStream out = new BufferedOutputStream(spool.new Output(), BUFFER_BYTES);
            source.writeTo(out);
            out.flush();
            whole = true;
            return spool;
        } finally {
            if (!whole) {
                spool.close();
            }
        }
    }

    /** Returns a file with all that the source writes, as one gzip stream. */
    public static SpoolFile zipped(Source source) throws IOException {
        return of(out -> {
            try (OutputStream gzip = new GZIPOutputStream(out, BUFFER_BYTES)) {
                source.writeTo(gzip);
            }
        });
    }

    /** Refuses with 503 unless the temporary folder has room for this much more. */
    public static void requireRoomFor(long bytes) {
        if (bytes >= CHECK_EVERY_BYTES && FOLDER.toFile().getUsableSpace() - RESERVE_BYTES < bytes) {
            throw new RefusedException(HttpStatus.SERVICE_UNAVAILABLE, "problem.no-room");
        }
    }

    public long size() throws IOException {
        return file.size();
    }

    /** Reads the file from the start. Closing the stream closes the file. */
    public InputStream read() throws IOException {
        return new BufferedInputStream(Channels.newInputStream(file.position(0)), BUFFER_BYTES);
    }

    /** Sends the file with its length, by which a client can tell that a download broke off. */
    public void sendTo(HttpServletResponse response) throws IOException {
        response.setContentLengthLong(size());
        read().transferTo(response.getOutputStream());
    }

    @Override
    public void close() throws IOException {
        file.close();
    }

    private final class Output extends OutputStream {
        private long unchecked;

        @Override
        public void write(int oneByte) throws IOException {
            write(new byte[] {(byte) oneByte}, 0, 1);
        }

        @Override
        public void write(byte[] bytes, int from, int length) throws IOException {
            unchecked += length;
            if (unchecked >= CHECK_EVERY_BYTES) {
                requireRoomFor(unchecked);
                unchecked = 0;
            }
            ByteBuffer buffer = ByteBuffer.wrap(bytes, from, length);
            while (buffer.hasRemaining()) {
                file.write(buffer);
            }
        }
    }
}
