package tirante.app.calculator.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.springframework.test.web.servlet.request.MockMvcRequestBuilders.get;

import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.charset.StandardCharsets;
import java.util.Set;
import java.util.TreeSet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import tirante.app.calculator.Specimens;
import tirante.engine.member.Member;
import tirante.engine.member.document.MemberDocument;
import tirante.support.AppTest;
import tirante.support.Cases;
import tirante.support.TestMembers;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

class CheckApiTest extends AppTest {
    private static final HttpClient HTTP = HttpClient.newHttpClient();
    private static final String HANGER = Cases.byId("course-hanger").member().toString();

    private HttpResponse<String> send(String path, String body, String... headers) throws Exception {
        HttpRequest.Builder request = HttpRequest.newBuilder(URI.create(url("/api/v1" + path)))
                .POST(HttpRequest.BodyPublishers.ofString(body));
        return HTTP.send(
                (headers.length == 0 ? request : request.headers(headers)).build(),
                HttpResponse.BodyHandlers.ofString());
    }

    private static JsonNode json(HttpResponse<String> response) {
        return JsonMapper.shared().readTree(response.body());
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "application/json",
                "application/x-www-form-urlencoded",
                "text/plain",
                "application/json; charset=utf-8",
                ""
            })
    void theHangerIsCheckedWhateverTheContentType(String type) throws Exception {
        HttpResponse<String> response =
                type.isEmpty() ? send("/check", HANGER) : send("/check", HANGER, "Content-Type", type);
        assertThat(response.statusCode()).isEqualTo(200);
        assertThat(response.headers().firstValue("Content-Type")).contains("application/json");
        assertThat(response.headers().firstValue("Set-Cookie")).isEmpty();
        JsonNode result = json(response);
        assertThat(result.get("verdict").asString()).isEqualTo("incomplete");
        assertThat(result.get("governing").asString()).isEqualTo("bolt-shear");
        assertThat(result.get("demand").doubleValue()).isCloseTo(216.45, within(0.001));
        assertThat(result.get("resistance").doubleValue()).isCloseTo(294.891, within(0.001));
    }

    @ParameterizedTest
    @ValueSource(strings = {"/check", "/memo"})
    void allErrorsComeAtOnceInTheCallersLanguage(String path) throws Exception {
        String document = TestMembers.json(
                        "{'section': {'shape': 'plate', 'b': 100, 't': 0}, 'steel': 'A37', 'lenght': 3, 'connection': {'type': 'butt'}}")
                .toString();
        HttpResponse<String> response = send(path, document, "Accept-Language", "en-GB", "Accept", "text/html");
        assertThat(response.statusCode()).isEqualTo(422);
        assertThat(response.headers().firstValue("Content-Type")).contains("application/problem+json");
        assertThat(json(response).get("errors").findValuesAsString("field"))
                .containsExactlyInAnyOrder("section.t", "steel", "lenght");
        assertThat(response.body()).contains("zero", "not in the list");
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "[]", "{", "{\"steel\": 1, \"steel\": 2}", "null"})
    void whatIsNoDocumentIsAProblem(String body) throws Exception {
        HttpResponse<String> response = send("/check", body);
        assertThat(response.statusCode()).isEqualTo(422);
        assertThat(json(response).get("errors")).hasSize(1);
    }

    @Test
    void theLimitIs256Kilobytes() throws Exception {
        String full = HANGER + " ".repeat(256 * 1024 - HANGER.getBytes(StandardCharsets.UTF_8).length);
        assertThat(send("/check", full).statusCode()).isEqualTo(200);
        assertThat(send("/check", full + " ").statusCode()).isEqualTo(413);
        assertThat(send("/memo", full + " ").statusCode()).isEqualTo(413);
    }

    @Test
    void theMemoFollowsTheLanguageAndTheUnits() throws Exception {
        HttpResponse<String> usual = send("/memo", HANGER);
        assertThat(usual.headers().firstValue("Content-Type")).contains("text/html;charset=UTF-8");
        assertThat(usual.body())
                .contains("216,45", "15,34", "Peso próprio da estrutura", "<style>")
                .doesNotContain("<script");

        String english = send(
                        "/memo?units=mm",
                        HANGER,
                        "Accept-Language",
                        "en",
                        "Content-Type",
                        "application/x-www-form-urlencoded")
                .body();
        assertThat(english).contains("216.45", "1534");
        assertThat(json(send("/memo?units=in", HANGER)).at("/errors/0/field").asString())
                .isEqualTo("units");
    }

    @Test
    void theMemberSchemaHasExactlyTheFieldsOfTheReader() throws Exception {
        JsonNode api = openApi();
        Set<String> paths = new TreeSet<>();
        collect(api, api.at("/paths/~1api~1v1~1check/post/requestBody/content/application~1json/schema"), "", paths);
        assertThat(paths).containsExactlyElementsOf(Specimens.pathsThatTheReaderAsksFor());
    }

    @Test
    void everyKindOfMemberAndItsResultFitTheSchemas() throws Exception {
        JsonNode api = openApi();
        JsonNode result = api.at("/paths/~1api~1v1~1check/post/responses/200/content/application~1json/schema");
        for (Member member : Specimens.members()) {
            JsonNode document = MemberDocument.write(member);
            assertThat(fits(api, api.at("/components/schemas/MemberDocument"), document))
                    .as("%s", document)
                    .isTrue();
            assertThat(fits(api, result, TestMembers.result(document)))
                    .as("result of %s", document)
                    .isTrue();
        }
        assertThat(fits(api, result, TestMembers.json("{'verdict': 'fine'}"))).isFalse();
    }

    private JsonNode openApi() throws Exception {
        return JsonMapper.shared()
                .readTree(mvc.perform(get("/v3/api-docs"))
                        .andReturn()
                        .getResponse()
                        .getContentAsByteArray());
    }

    private static JsonNode resolved(JsonNode api, JsonNode schema) {
        return schema.has("$ref") ? api.at(schema.get("$ref").asString().substring(1)) : schema;
    }

    private static void collect(JsonNode api, JsonNode reference, String prefix, Set<String> paths) {
        JsonNode schema = resolved(api, reference);
        schema.path("oneOf").forEach(form -> collect(api, form, prefix, paths));
        if (schema.has("items")) {
            collect(api, schema.get("items"), prefix + "#.", paths);
        }
        schema.path("properties").forEachEntry((name, property) -> {
            paths.add(prefix + name);
            collect(api, property, prefix + name + ".", paths);
        });
    }

    private static boolean fits(JsonNode api, JsonNode reference, JsonNode value) {
        JsonNode schema = resolved(api, reference);
        if (schema.has("oneOf")) {
            return schema.get("oneOf")
                            .valueStream()
                            .filter(form -> fits(api, form, value))
                            .count()
                    == 1;
        }
        if (schema.has("enum")) {
            return schema.get("enum")
                    .valueStream()
                    .anyMatch(option -> option.toString().equals(value.toString()));
        }
        return switch (schema.path("type").asString("")) {
            case "object" ->
                value.isObject()
                        && schema.path("required").valueStream().allMatch(name -> value.has(name.asString()))
                        && value.propertyStream()
                                .allMatch(property -> fits(
                                        api,
                                        schema.path("properties").has(property.getKey())
                                                ? schema.get("properties").get(property.getKey())
                                                : schema.path("additionalProperties"),
                                        property.getValue()));
            case "array" ->
                value.isArray() && value.valueStream().allMatch(item -> fits(api, schema.get("items"), item));
            case "number" -> value.isNumber();
            case "integer" -> value.isIntegralNumber();
            case "string" -> value.isString();
            case "boolean" -> value.isBoolean();
            default -> false;
        };
    }
}
