package tirante.app.spreadsheet.export;

import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.tags.Tag;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Locale;
import org.springframework.http.HttpHeaders;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.ResponseBody;
import tirante.app.account.Person;
import tirante.app.account.team.Role;
import tirante.app.project.Project;
import tirante.app.project.Projects;
import tirante.app.project.job.LongWork;
import tirante.app.web.Downloads;
import tirante.app.web.SpoolFile;
import tirante.engine.text.Language;
import tirante.engine.text.Message;

/** Serves the spreadsheet downloads, to the pages and to the API alike. */
@Controller
@Tag(name = "Spreadsheets")
class ExportController {
    private static final String CSV = "text/csv;charset=UTF-8";
    private static final String XLSX = "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet";

    private interface Export {
        void write(Project project, Language language, OutputStream out) throws IOException;
    }

    private final Projects projects;
    private final Exports exports;
    private final LongWork longWork;

    ExportController(Projects projects, Exports exports, LongWork longWork) {
        this.projects = projects;
        this.exports = exports;
        this.longWork = longWork;
    }

    @Operation(
            summary = "The member list with its results, as CSV",
            description = "UTF-8 with a BOM. `Accept-Language` sets the headings, the separator and the decimal mark.")
    @ResponseBody
    @GetMapping({"/projects/{id}/members.csv", "/api/v1/projects/{id}/members.csv"})
    void listAsCsv(Person person, @PathVariable String id, Locale locale, HttpServletResponse response)
            throws IOException {
        download(person, id, locale, exports::listAsCsv, "members", "csv", response);
    }

    @Operation(summary = "The member list with its results, and the bill of steel, as XLSX")
    @ResponseBody
    @GetMapping({"/projects/{id}/members.xlsx", "/api/v1/projects/{id}/members.xlsx"})
    void listAsXlsx(Person person, @PathVariable String id, Locale locale, HttpServletResponse response)
            throws IOException {
        download(person, id, locale, exports::listAndBillAsXlsx, "members", "xlsx", response);
    }

    @Operation(summary = "The bill of steel, as CSV")
    @ResponseBody
    @GetMapping({"/projects/{id}/bill.csv", "/api/v1/projects/{id}/bill.csv"})
    void bill(Person person, @PathVariable String id, Locale locale, HttpServletResponse response) throws IOException {
        download(person, id, locale, exports::billAsCsv, "bill", "csv", response);
    }

    @GetMapping({"/templates/members.csv", "/templates/members.xlsx", "/templates/barras.csv", "/templates/barras.xlsx"
    })
    void template(HttpServletRequest request, HttpServletResponse response) throws IOException {
        boolean english = request.getRequestURI().contains("/members.");
        Language language = english ? Language.ENGLISH : Language.PORTUGUESE;
        String name = Message.of("spreadsheet.template.name").in(language);
        if (request.getRequestURI().endsWith(".csv")) {
            send(SpoolFile.of(out -> exports.templateAsCsv(language, out)), name, "csv", response);
        } else {
            send(SpoolFile.of(out -> exports.templateAsXlsx(language, out)), name, "xlsx", response);
        }
    }

    private void download(
            Person person,
            String id,
            Locale locale,
            Export export,
            String sheet,
            String extension,
            HttpServletResponse response)
            throws IOException {
        Project project = projects.require(person, id, Role.VIEWER);
        Language language = Language.of(locale);
        String name =
                project.name() + " " + Message.of("spreadsheet.sheet." + sheet).in(language);
        SpoolFile file =
                longWork.prepareDownload(person, project.memberCount(), out -> export.write(project, language, out));
        send(file, name, extension, response);
    }

    private static void send(SpoolFile file, String name, String extension, HttpServletResponse response)
            throws IOException {
        try (file) {
            response.setContentType(extension.equals("csv") ? CSV : XLSX);
            response.setHeader(HttpHeaders.CONTENT_DISPOSITION, Downloads.attachment(name, extension));
            file.sendTo(response);
        }
    }
}
