package tirante.support;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.zip.ZipInputStream;

/** The manual's restore step. */
public final class Backups {
    private Backups() {}

    public static Path unzip(byte[] backup, Path folder) throws IOException {
        Files.createDirectory(folder);
        try (ZipInputStream zip = new ZipInputStream(new ByteArrayInputStream(backup))) {
            assertThat(zip.getNextEntry().getName()).isEqualTo("tirante.mv.db");
            Files.copy(zip, folder.resolve("tirante.mv.db"));
            assertThat(zip.getNextEntry()).isNull();
        }
        return folder;
    }
}
