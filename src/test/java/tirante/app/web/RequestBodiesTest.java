package tirante.app.web;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.net.Socket;
import java.net.URI;
import java.util.Map;
import org.jsoup.Connection;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tirante.support.ApiClient;
import tirante.support.AppTest;
import tirante.support.Someone;
import tirante.support.Surfer;

class RequestBodiesTest extends AppTest {
    /** The body is announced and never sent, so a server that waits for it does not answer. */
    @ParameterizedTest
    @CsvSource({
        "POST /projects/file, multipart/form-data; boundary=b, 302",
        "POST /calculator, Multipart/Form-Data; boundary=b, 302",
        "POST /no-such-page, multipart/form-data; boundary=b, 302",
        "POST /api/v1/check, multipart/form-data; boundary=b, 415",
        "POST /api/v1/projects/file, multipart/form-data; boundary=b, 401",
        "PUT /api/v1/projects/1, application/x-www-form-urlencoded, 401"
    })
    void aStrangersLargeBodyIsRefusedUnread(String route, String type, int status) throws IOException {
        URI server = URI.create(url(""));
        try (Socket socket = new Socket(server.getHost(), server.getPort())) {
            socket.setSoTimeout(30_000);
            String head = "%s HTTP/1.1\r\nHost: %s\r\nContent-Type: %s\r\nContent-Length: 200000000\r\n\r\n";
            socket.getOutputStream()
                    .write(head.formatted(route, server.getAuthority(), type).getBytes(US_ASCII));

            assertThat(new BufferedReader(new InputStreamReader(socket.getInputStream(), US_ASCII)).readLine())
                    .startsWith("HTTP/1.1 " + status);
        }
    }

    @Test
    void jsonThatCurlLabelsAFormCanBePut() throws Exception {
        Someone owner = people.someone("Owner A");
        ApiClient api = new ApiClient(url(""), owner.token());
        String project = "/projects/"
                + api.post("/projects", Map.of("name", "Shed")).path("id").asString();

        Connection.Response answer = new Surfer(url(""))
                .request("/api/v1" + project)
                .method(Connection.Method.PUT)
                .header("Authorization", "Bearer " + owner.token())
                .header("Content-Type", "application/x-www-form-urlencoded")
                .requestBody("{\"version\": 1, \"site\": \"Site A\"}")
                .execute();

        assertThat(answer.statusCode()).as(answer.body()).isEqualTo(200);
        assertThat(api.get(project).path("site").asString()).isEqualTo("Site A");
    }
}
