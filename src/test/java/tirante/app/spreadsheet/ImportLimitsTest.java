package tirante.app.spreadsheet;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.springframework.test.web.servlet.request.MockMvcRequestBuilders.multipart;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.dhatim.fastexcel.Worksheet;
import org.junit.jupiter.api.Test;
import org.springframework.mock.web.MockHttpServletResponse;
import tirante.app.account.security.SessionCookie;
import tirante.app.spreadsheet.table.FileLimits;
import tirante.engine.text.Language;
import tirante.engine.text.Message;

class ImportLimitsTest extends ImportTest {
    private void assertTooLarge(byte[] file, String words) throws Exception {
        Answer answer = importing(file);
        assertThat(answer.status()).isEqualTo(413);
        assertThat(answer.body().path("detail").asString()).contains(words);
    }

    private static byte[] zipOf(String repeated, int megabytes) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        byte[] megabyte =
                repeated.repeat(FileLimits.MEGABYTE / repeated.length() + 1).getBytes(UTF_8);
        try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
            zip.setLevel(1);
            zip.putNextEntry(new ZipEntry("xl/worksheets/sheet1.xml"));
            for (int i = 0; i < megabytes; i++) {
                zip.write(megabyte);
            }
        }
        return bytes.toByteArray();
    }

    @Test
    void aFileOverTwentyMegabytesIsRefused() throws Exception {
        byte[] file = new byte[FileLimits.BYTES + 1];
        assertTooLarge(file, "20 MB");
        MockHttpServletResponse page = mvc.perform(multipart(project.address() + "/import")
                        .file("file", file)
                        .with(owner.login()))
                .andReturn()
                .getResponse();
        assertThat(page.getStatus()).isEqualTo(413);
        assertThat(page.getContentAsString(UTF_8)).contains("passa de 20 MB");
    }

    @Test
    void aPasteTooLongForAFormFieldGetsTheErrorPage() throws Exception {
        String form = "--part\r\nContent-Disposition: form-data; name=pasted\r\n\r\n" + "D1\n".repeat(800_000)
                + "\r\n--part--\r\n";
        HttpRequest request = HttpRequest.newBuilder(URI.create(url(project.address() + "/import")))
                .header("Content-Type", "multipart/form-data; boundary=part")
                .header("Cookie", SessionCookie.NAME + "=" + owner.sessionId())
                .POST(HttpRequest.BodyPublishers.ofString(form))
                .build();
        HttpResponse<String> response = HttpClient.newHttpClient().send(request, HttpResponse.BodyHandlers.ofString());
        assertThat(response.statusCode()).isEqualTo(413);
        assertThat(response.body()).contains(Message.of("problem.413.title").in(Language.PORTUGUESE));
    }

    @Test
    void oneRowTooManyIsRefused() throws Exception {
        assertTooLarge(("Mark,Section\n" + "D,L\n".repeat(20_001)).getBytes(UTF_8), "20000 members");
        assertTooLarge(("Mark,Force (kN)\n" + "D,1\n".repeat(200_001)).getBytes(UTF_8), "200000 rows");
    }

    @Test
    void soAreTablesTooWideOrTooWordy() throws Exception {
        assertTooLarge("a,".repeat(300).getBytes(UTF_8), "256 columns");
        assertTooLarge(",".repeat(300_000).getBytes(UTF_8), "too much text");
        String text = "x".repeat(30_000);
        assertTooLarge(
                Workbooks.of(book -> {
                    Worksheet sheet = book.newWorksheet("List");
                    IntStream.range(0, 1500).forEach(row -> sheet.value(row, 0, text));
                }),
                "too much text");
    }

    @Test
    void aWorkbookThatUnpacksToTooMuchIsRefused() throws Exception {
        assertTooLarge(zipOf("<row></row>", 161), "160 MB");
        assertTooLarge(zipOf("<si><t>a</t></si>", 25), "24 MB");
    }

    @Test
    void whatIsNoTableIsNamedForWhatItIs() throws Exception {
        byte[] noise = new byte[4000];
        new Random(1).nextBytes(noise);
        byte[] workbook = Workbooks.of(book -> book.newWorksheet("List").value(0, 0, "Mark"));
        assertUnreadable(noise, "not a table");
        assertUnreadable(new byte[] {(byte) 0xD0, (byte) 0xCF, 0x11, (byte) 0xE0, 0}, "old .xls");
        assertUnreadable(Arrays.copyOf(workbook, workbook.length / 2), "damaged");
        assertUnreadable(zipOf("text", 1), "not an XLSX");
        assertUnreadable("Mark,Section\nD1,L2x1/4\nD2,\"L 2\" x 1/4\"\n".getBytes(UTF_8), "On line 3");
        assertUnreadable("Mark,Section\n".getBytes(UTF_8), "no row to import");
    }

    private void assertUnreadable(byte[] file, String words) throws Exception {
        Answer answer = importing(file);
        assertThat(answer.fields()).containsExactly("file");
        assertThat(answer.texts("errors").get(0)).contains(words);
    }
}
