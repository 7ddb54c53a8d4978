package tirante.app.operation;

import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.time.Instant;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.Optional;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import java.util.zip.ZipOutputStream;
import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpStatus;
import org.springframework.stereotype.Controller;
import org.springframework.ui.Model;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import tirante.app.storage.embedded.EmbeddedDatabase;
import tirante.app.web.Downloads;
import tirante.app.web.RefusedException;
import tirante.app.web.SpoolFile;

/** The administrator's backup: the embedded database's file at one instant, zipped. */
@Controller
@RequestMapping("/admin/backup")
class BackupController {
    private static final DateTimeFormatter STAMP =
            DateTimeFormatter.ofPattern("yyyy-MM-dd-HHmm'Z'").withZone(ZoneOffset.UTC);

    private final Optional<EmbeddedDatabase> embedded;

    BackupController(Optional<EmbeddedDatabase> embedded) {
        this.embedded = embedded;
    }

    @GetMapping
    String page(Model model) {
        model.addAttribute("embedded", embedded.isPresent());
        return "account/admin-backup";
    }

    @PostMapping
    void download(HttpServletResponse response) throws IOException {
        EmbeddedDatabase database =
                embedded.orElseThrow(() -> new RefusedException(HttpStatus.CONFLICT, "account.backup.external"));
        try (SpoolFile snapshot = SpoolFile.of(database::snapshot);
                SpoolFile backup = SpoolFile.of(out -> compress(snapshot.read(), out))) {
            response.setContentType("application/zip");
            response.setHeader(
                    HttpHeaders.CONTENT_DISPOSITION,
                    Downloads.attachment("tirante-backup-" + STAMP.format(Instant.now()), "zip"));
            backup.sendTo(response);
        }
    }

    private static void compress(InputStream snapshot, OutputStream out) throws IOException {
        try (ZipInputStream plain = new ZipInputStream(snapshot);
                ZipOutputStream zip = new ZipOutputStream(out)) {
            zip.putNextEntry(new ZipEntry(plain.getNextEntry().getName()));
            plain.transferTo(zip);
        }
    }
}
