package tirante.operation;

import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpStatus;
import org.springframework.jdbc.core.ConnectionCallback;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.stereotype.Controller;
import org.springframework.ui.Model;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import tirante.web.Downloads;
import tirante.web.RefusedException;

/** The administrator's backup: H2's own consistent copy of its file, taken while the application runs. */
@Controller
@RequestMapping("/admin/backup")
class BackupController {
    private static final DateTimeFormatter STAMP =
            DateTimeFormatter.ofPattern("yyyy-MM-dd-HHmm'Z'").withZone(ZoneOffset.UTC);

    private final JdbcTemplate sql;

    BackupController(JdbcTemplate sql) {
        this.sql = sql;
    }

    @GetMapping
    String page(Model model) {
        model.addAttribute("embedded", isEmbedded());
        return "account/admin-backup";
    }

    @PostMapping
    void download(HttpServletResponse response) throws IOException {
        if (!isEmbedded()) {
            throw new RefusedException(HttpStatus.CONFLICT, "account.backup.external");
        }
        // A folder, since Java makes it readable by this user alone and H2 replaces the file.
        Path folder = Files.createTempDirectory("tirante-backup");
        Path zip = folder.resolve("backup.zip");
        try {
            sql.update("backup to ?", zip.toString());
            response.setContentType("application/zip");
            response.setContentLengthLong(Files.size(zip));
            response.setHeader(
                    HttpHeaders.CONTENT_DISPOSITION,
                    Downloads.attachment("tirante-backup-" + STAMP.format(Instant.now()), "zip"));
            Files.copy(zip, response.getOutputStream());
        } finally {
            Files.deleteIfExists(zip);
            Files.delete(folder);
        }
    }

    private boolean isEmbedded() {
        ConnectionCallback<String> url = connection -> connection.getMetaData().getURL();
        return String.valueOf(sql.execute(url)).startsWith("jdbc:h2:file:");
    }
}
