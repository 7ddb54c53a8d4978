package tirante.support;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.net.http.HttpRequest;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.jsoup.Connection;
import tirante.app.account.access.TestPeople;

/** An account on a running jar, with a token, a login and one project. */
public record Office(ApiClient api, Surfer browser, String project) {
    public static final String PASSWORD = "long enough";

    public static Office at(RunningJar app) throws IOException, InterruptedException {
        String email = TestPeople.newEmail();
        ApiClient api = app.api().signUp("Owner A", email, PASSWORD);
        return new Office(api, app.surfer().logIn(email, PASSWORD), api.newProject());
    }

    /** The body that adds a butt-welded plate through the API. */
    public static Map<String, Object> plate(String mark, int force) {
        return Map.of(
                "mark",
                mark,
                "member",
                Map.of(
                        "section", Map.of("shape", "plate", "b", 100, "t", 10),
                        "steel", Map.of("fy", 250, "fu", 400),
                        "demand", Map.of("force", force),
                        "connection", Map.of("type", "butt")));
    }

    /** A member list of rods R1, R2 and so on, which all have this force. */
    public static HttpRequest.BodyPublisher rods(int count, int force) {
        return HttpRequest.BodyPublishers.ofString(IntStream.rangeClosed(1, count)
                .mapToObj(number -> "R" + number + ",BR 1\",A36,1500," + force + ",threaded\n")
                .collect(Collectors.joining("", "Mark,Section,Steel,Length (mm),Force (kN),Connection\n", "")));
    }

    /** A valid workbook of one member with a 19 MB photograph in it, which does not compress. */
    public static byte[] workbookWithAPhotograph() throws IOException {
        ByteArrayOutputStream plain = new ByteArrayOutputStream();
        try (Workbook workbook = new Workbook(plain, "Tests", "1.0")) {
            Worksheet sheet = workbook.newWorksheet("Members");
            List<String> cells =
                    List.of("Mark", "Section", "Force (kN)", "Connection", "R1", "BR 1\"", "50", "threaded");
            for (int i = 0; i < cells.size(); i++) {
                sheet.value(i / 4, i % 4, cells.get(i));
            }
        }
        Path file = Files.write(Files.createTempFile("photograph", ".xlsx"), plain.toByteArray());
        try {
            byte[] photograph = new byte[19_000_000];
            new Random(1).nextBytes(photograph);
            try (FileSystem zip = FileSystems.newFileSystem(file)) {
                Files.write(zip.getPath("xl/photograph.jpg"), photograph);
            }
            return Files.readAllBytes(file);
        } finally {
            Files.delete(file);
        }
    }

    /** Sends a file from the project's import page. */
    public Surfer upload(byte[] file) throws IOException {
        String token = browser.open(project + "/import")
                .page()
                .expectFirst("main [name=_csrf]")
                .val();
        return browser.send(browser.request(project + "/import")
                .method(Connection.Method.POST)
                .data("_csrf", token)
                .data("file", "list.xlsx", new ByteArrayInputStream(file)));
    }
}
