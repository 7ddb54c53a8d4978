package tirante.app.storage.embedded;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.Optional;

/** The folder of the embedded database: who may read it, and whether it has room. */
final class DataFolder {
    /** Writes stop while this much is still free, because a write that fails closes the database to readers too. */
    private static final int RESERVE_BYTES = 4 * 1024 * 1024;

    private final Path file;

    DataFolder(Path file) {
        this.file = file;
    }

    Path file() {
        return file;
    }

    Path beside(String name) {
        return file.resolveSibling(name);
    }

    void create() throws IOException {
        Files.createDirectories(file.getParent());
    }

    /** Says why the database cannot be written, without writing anything. */
    Optional<String> trouble() {
        for (Path path : List.of(beside(""), file)) {
            if (Files.exists(path) && !Files.isWritable(path)) {
                return Optional.of("the user " + System.getProperty("user.name") + " may not write to " + path);
            }
        }
        return beside("").toFile().getUsableSpace() < RESERVE_BYTES
                ? Optional.of("its disk is full")
                : Optional.empty();
    }

    /**
     * Says why the file could not grow, by writing a trial file past the same length. That also finds a disk quota or a
     * limit on the size of files, which the free space does not show.
     */
    Optional<String> troubleGrowing(long size) {
        try (FileChannel trial = FileChannel.open(
                beside("trial.tmp"),
                StandardOpenOption.CREATE,
                StandardOpenOption.WRITE,
                StandardOpenOption.SPARSE,
                StandardOpenOption.DELETE_ON_CLOSE)) {
            ByteBuffer bytes = ByteBuffer.allocate(RESERVE_BYTES / 4);
            while (bytes.hasRemaining()) {
                trial.write(bytes, size + bytes.position());
            }
            return Optional.empty();
        } catch (IOException e) {
            return Optional.of("its file cannot grow (" + e.getMessage() + ")");
        }
    }

    /** Keeps the password hashes and logins from other users of the machine, as unzipping a backup does not. */
    static void keepPrivate(Path path) throws IOException {
        PosixFileAttributeView view = Files.getFileAttributeView(path, PosixFileAttributeView.class);
        if (view != null) {
            view.setPermissions(PosixFilePermissions.fromString("rw-------"));
        }
    }
}
