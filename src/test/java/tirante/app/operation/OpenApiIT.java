package tirante.app.operation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.springframework.test.web.servlet.request.MockMvcRequestBuilders.get;

import java.io.IOException;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.Test;
import tirante.support.AppTest;
import tirante.support.Surfer;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

class OpenApiIT extends AppTest {
    private JsonNode document() throws Exception {
        return JsonMapper.shared()
                .readTree(mvc.perform(get("/v3/api-docs"))
                        .andReturn()
                        .getResponse()
                        .getContentAsByteArray());
    }

    @Test
    void describesOnlyTheApiAndEveryRouteOfIt() throws Exception {
        JsonNode paths = document().path("paths");

        assertThat(paths.propertyNames())
                .contains("/api/v1/accounts", "/api/v1/tokens")
                .allMatch(path -> path.startsWith("/api/v1/"));
        paths.forEachEntry((path, methods) -> methods.forEach(operation -> {
            assertThat(operation.path("summary").asString(""))
                    .as("summary of %s", path)
                    .isNotBlank();
            assertThat(operation.path("parameters").findValuesAsString("name")).doesNotContain("person");
            assertThat(operation.has("security"))
                    .as("%s needs a token", path)
                    .isEqualTo(path.matches("/api/v1/(projects.*|teams.*|tokens/current)"));
        }));
    }

    @Test
    void errorsAreProblemDocumentsAndTheTokenIsABearer() throws Exception {
        JsonNode document = document();

        assertThat(document.at("/components/securitySchemes/bearer/scheme").asString())
                .isEqualTo("bearer");
        assertThat(document.at(
                                "/paths/~1api~1v1~1teams/get/responses/401/content/application~1problem+json/schema/$ref")
                        .asString())
                .isEqualTo("#/components/schemas/Problem");
    }

    @Test
    void thePageShowsTheSchemasAndEveryLinkOnItLeadsSomewhere() throws IOException {
        Document page = new Surfer(url("")).open("/api/docs").page();

        assertThat(page.select("#post-api-v1-tokens").text()).contains("TokenRequest", "201", "429");
        assertThat(page.select("#schema-TokenRequest dt").eachText()).contains("email required", "name");
        assertThat(page.select("main a[href^=#]").eachAttr("href"))
                .allMatch(link -> page.getElementById(link.substring(1)) != null);
    }
}
