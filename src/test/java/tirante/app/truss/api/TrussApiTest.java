package tirante.app.truss.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.springframework.test.web.servlet.request.MockMvcRequestBuilders.get;
import static org.springframework.test.web.servlet.request.MockMvcRequestBuilders.post;
import static org.springframework.test.web.servlet.result.MockMvcResultMatchers.status;
import static tirante.engine.truss.TestTrusses.edit;
import static tirante.engine.truss.TestTrusses.roof;
import static tirante.engine.truss.TestTrusses.triangle;

import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Path;
import org.jsoup.Jsoup;
import org.junit.jupiter.api.Test;
import tirante.engine.member.document.MemberDocument;
import tirante.engine.truss.TestTrusses;
import tirante.engine.truss.TrussLimits;
import tirante.support.ApiClient;
import tirante.support.AppTest;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

class TrussApiTest extends AppTest {
    private ApiClient api() {
        return new ApiClient(url(""), "");
    }

    @Test
    void theDocumentedTrussIsAnalysedAndEachBarIsWhatCheckGives() throws Exception {
        JsonNode result = api().post("/truss", MemberDocument.parse(TrussSchemas.EXAMPLE));

        assertThat(result.get("verdict").asString()).isEqualTo("pass");
        assertThat(result.at("/bars/0/forces/SC").asDouble()).isCloseTo(-25, within(1e-9));
        assertThat(result.at("/reactions/SC/B/1").asDouble()).isCloseTo(15, within(1e-9));
        assertThat(result.at("/displacements/self-weight/C/1").asDouble()).isNegative();
        assertThat(result.at("/deflection/limit").asDouble()).isEqualTo(16);
        assertThat(api().post("/check", result.at("/bars/0/member"))).isEqualTo(result.at("/bars/0/result"));
    }

    @Test
    void whatIsGeneratedOrReadIsTakenAsItIs() throws Exception {
        JsonNode generated = api().post("/truss/generate", MemberDocument.parse(TrussApi.ROOF_EXAMPLE));
        JsonNode read = api().post(
                        "/truss/read",
                        HttpRequest.BodyPublishers.ofFile(Path.of("src/test/resources/imports/sap-model.s2k")));

        assertThat(api().post("/truss", generated.get("truss")).get("bars")).hasSize(41);
        assertThat(api().post("/truss", read.get("truss"))
                        .at("/bars/0/forces/LIVE")
                        .asDouble())
                .isCloseTo(20, within(1e-9));
        assertThat(read.get("notes").toString()).contains("rótulas");
    }

    @Test
    void aDesignedTrussIsFoundTheSameWhenItIsChecked() throws Exception {
        ObjectNode designed = (ObjectNode) api().post(
                        "/truss/design",
                        TestTrusses.open(roof("'span':8000,'slope':20"), "'family':'angle','count':2", "bolted"));
        JsonNode checked = api().post("/truss", designed.remove("truss"));
        assertThat(designed.remove("obstacles")).isEmpty();
        assertThat(checked.get("verdict").asString()).isEqualTo("pass");
        assertThat(checked).isEqualTo(designed);
    }

    @Test
    void theMemoOfATrussThatOnlySagsSaysOnItsCoverThatItFails() throws Exception {
        HttpResponse<String> memo = api().send(
                        "/truss/memo",
                        edit((ObjectNode) MemberDocument.parse(TrussSchemas.EXAMPLE), "", "'deflectionLimit':10000"));
        assertThat(memo.headers().firstValue("Content-Type").orElseThrow()).startsWith("text/html");
        assertThat(Jsoup.parse(memo.body()).select(".memo-title").text()).contains("Não atende");
        assertThat(memo.body())
                .contains(
                        "A flecha no nó C passa do limite",
                        "a chapa de cada nó como um todo",
                        "15,00",
                        "truss-drawing");
    }

    @Test
    void aMechanismIsRefusedByItsNodeAndALargeBodyByItsSize() throws Exception {
        HttpResponse<String> refusal = api().send("/truss", edit(triangle(), "/nodes", "'C':[2000,0]"));

        assertThat(refusal.statusCode()).isEqualTo(422);
        assertThat(refusal.body()).contains("nodes.C", "o nó C pode se mover na vertical");
        mvc.perform(post("/api/v1/truss").content(new byte[TrussLimits.DOCUMENT_BYTES + 1]))
                .andExpect(status().is(413));
    }

    @Test
    void openApiNamesEveryFieldOfTheDocumentAndTheResult() throws Exception {
        JsonNode schemas = MemberDocument.parse(mvc.perform(get("/v3/api-docs"))
                        .andReturn()
                        .getResponse()
                        .getContentAsByteArray())
                .at("/components/schemas");
        ObjectNode truss = edit(roof("'span':8000,'slope':20"), "", "'deflectionLimit':300,'deflectionSpan':9000");

        assertThat(schemas.at("/TrussDocument/properties").propertyNames())
                .containsExactlyInAnyOrderElementsOf(truss.propertyNames());
        assertThat(schemas.at("/TrussResult/properties").propertyNames())
                .containsExactlyInAnyOrderElementsOf(api().post("/truss", truss).propertyNames());
        assertThat(schemas.at("/TrussResult/properties/mass/type").asString()).isEqualTo("number");
    }
}
