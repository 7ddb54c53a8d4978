package tirante.app.calculator.design;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.springframework.test.web.servlet.request.MockMvcRequestBuilders.post;

import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.springframework.http.MediaType;
import org.springframework.mock.web.MockHttpServletResponse;
import tirante.engine.member.document.MemberDocument;
import tirante.support.AppTest;
import tools.jackson.databind.JsonNode;

class DesignApiTest extends AppTest {
    private JsonNode send(String route, String body, int status) throws Exception {
        MockHttpServletResponse response = mvc.perform(post("/api/v1/" + route)
                        .header("Accept-Language", "en")
                        .contentType(MediaType.APPLICATION_JSON)
                        .content(body))
                .andReturn()
                .getResponse();
        assertThat(response.getStatus()).isEqualTo(status);
        return MemberDocument.parse(response.getContentAsByteArray());
    }

    private JsonNode design(String singleQuoted, int status) throws Exception {
        return send("design", singleQuoted.replace('\'', '"'), status);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '~', textBlock = """
            'angle','count':2,'gap':8 | 'bolted'
            'angle','count':2         | 'bolted','bolt':{'grade':'8.8'}
            'angle'                   | 'bolted','through':'leg','bolt':{'grade':'A325','size':'M16'},'grid':{},'gusset':{'t':8}
            'angle'                   | 'welded'
            'channel','count':2       | 'bolted'
            'i'                       | 'welded','electrode':'E60'
            'tee'                     | 'butt'
            'plate'                   | 'pin'
            'round-tube'              | 'welded'
            'rect-tube'               | 'welded','through':'side-plates'
            'round-bar'               | 'threaded'
            """)
    void aMinimalDocumentGivesCandidatesThatPassOnTheirOwn(String family, String connection) throws Exception {
        JsonNode answer = design(
                "{'steel':'A36','length':1200,'demand':{'force':60},'section':{'family':" + family
                        + "},'connection':{'type':" + connection + "}}",
                200);
        assertThat(answer.get("candidates")
                        .valueStream()
                        .map(candidate -> candidate.get("mass").doubleValue())
                        .toList())
                .isNotEmpty()
                .isSorted();
        assertThat(answer.get("stopped").booleanValue()).isFalse();
        for (JsonNode candidate : answer.get("candidates")) {
            JsonNode result = send("check", candidate.get("member").toString(), 200);
            assertThat(result.get("verdict").asString()).isEqualTo("pass");
            assertThat(result).isEqualTo(candidate.get("result"));
        }
    }

    @Test
    void theAnswerSaysWhyALighterSectionOrEverySectionFails() throws Exception {
        String rest =
                "'steel':'A36','section':{'family':'angle','count':2},'connection':{'type':'bolted'},'demand':{'force':216.45}}";
        assertThat(design("{'length':3300," + rest, 200)
                        .at("/nextLighter/check")
                        .asString())
                .isEqualTo("gross-yield");
        JsonNode none = design("{" + rest, 200);
        assertThat(none.get("candidates")).isEmpty();
        assertThat(none.at("/obstacles/0/reason").asString()).contains("length is missing");
    }

    @Test
    void commonStockShowsTheLighterMembersThatItRulesOut() throws Exception {
        // The thread needs 200 mm², so 11/16", or 3/4" with a stocked nut. Unless pretensioned, 3.2 m needs 42.7 mm.
        String rod =
                "{'steel':'A36','length':3200,'demand':{'force':44.5},'section':{'family':'round-bar'},'connection':{'type':'threaded'},'limits':{'stock':'common'}}";

        JsonNode answer = design(rod, 200);

        assertThat(Stream.of("/candidates/0", "/lightest", "/pretensioned")
                        .map(at -> answer.at(at + "/member/section/catalog").asString()))
                .containsExactly("BR 1.3/4\"", "BR 1.11/16\"", "BR 3/4\"");
        assertThat(answer.at("/pretensioned/massSaved").asDouble()).isCloseTo(12.18 - 2.24, within(0.01));
        assertThat(answer.at("/hints/0/id").asString()).isEqualTo("pretensioned");
        assertThat(design(rod.replace("common", "all"), 200).has("lightest")).isFalse();
        assertThat(design(rod.replace("common", "usual"), 422).findValuesAsString("field"))
                .containsExactly("limits.stock");
    }

    @Test
    void badInputNamesItsField() throws Exception {
        assertThat(design(
                                "{'steel':'A36','section':{'family':'zed'},'connection':{'type':'bolted','grid':7},'limits':[]}",
                                422)
                        .findValuesAsString("field"))
                .containsExactlyInAnyOrder("section.family", "connection.grid", "limits");
        assertThat(design("{}", 422).findValuesAsString("field")).containsExactly("section", "steel", "connection");
        design(" ".repeat(300_000), 413);
    }
}
