package tirante.support;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Map;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** The JSON API over real HTTP. An empty token is no token. */
public record ApiClient(String origin, String token) {
    private static final HttpClient HTTP =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();
    private static final JsonMapper JSON = JsonMapper.shared();

    /** Makes an account and returns a client with a token of it. */
    public ApiClient signUp(String name, String email, String password) throws IOException, InterruptedException {
        post("/accounts", Map.of("name", name, "email", email, "password", password));
        return logIn(email, password);
    }

    public ApiClient logIn(String email, String password) throws IOException, InterruptedException {
        return new ApiClient(
                origin,
                post("/tokens", Map.of("email", email, "password", password))
                        .path("token")
                        .asString());
    }

    public ApiClient at(RunningJar other) throws IOException, InterruptedException {
        return new ApiClient(other.url(""), token);
    }

    /** The answer to a route under {@code /api/v1}, which must be a success. */
    public JsonNode get(String route) throws IOException, InterruptedException {
        return success(send(route, null));
    }

    public JsonNode post(String route, Object body) throws IOException, InterruptedException {
        return success(send(route, body));
    }

    /** A POST of {@code body}, as JSON unless it is a {@code BodyPublisher}, or a GET if it is null. */
    public HttpResponse<String> send(String route, Object body) throws IOException, InterruptedException {
        HttpRequest.Builder request = request(route);
        if (body != null) {
            request.header("Content-Type", "application/json")
                    .POST(
                            body instanceof HttpRequest.BodyPublisher raw
                                    ? raw
                                    : HttpRequest.BodyPublishers.ofByteArray(JSON.writeValueAsBytes(body)));
        }
        return HTTP.send(request.build(), HttpResponse.BodyHandlers.ofString());
    }

    /** Makes a project in the caller's own team, and returns its route. */
    public String newProject() throws IOException, InterruptedException {
        return "/projects/"
                + post("/projects", Map.of("name", "Shed")).path("id").asString();
    }

    public HttpResponse<Path> download(String route, Path file) throws IOException, InterruptedException {
        return HTTP.send(request(route).build(), HttpResponse.BodyHandlers.ofFile(file));
    }

    private HttpRequest.Builder request(String route) {
        HttpRequest.Builder request =
                HttpRequest.newBuilder(URI.create(origin + "/api/v1" + route)).timeout(Duration.ofMinutes(5));
        return token.isEmpty() ? request : request.header("Authorization", "Bearer " + token);
    }

    private static JsonNode success(HttpResponse<String> response) {
        assertThat(response.statusCode())
                .as("%s: %s", response.uri(), response.body())
                .isBetween(200, 299);
        return JSON.readTree(response.body());
    }
}
