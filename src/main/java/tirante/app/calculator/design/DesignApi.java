package tirante.app.calculator.design;

import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.media.Content;
import io.swagger.v3.oas.annotations.media.ExampleObject;
import io.swagger.v3.oas.annotations.media.Schema;
import io.swagger.v3.oas.annotations.parameters.RequestBody;
import io.swagger.v3.oas.annotations.responses.ApiResponse;
import io.swagger.v3.oas.annotations.tags.Tag;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.Locale;
import org.springframework.http.MediaType;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RestController;
import tirante.app.web.RequestBodies;
import tirante.engine.design.Design;
import tirante.engine.design.DesignDocument;
import tirante.engine.design.DesignRequest;
import tirante.engine.design.family.DesignSearch;
import tirante.engine.member.Limits;
import tirante.engine.member.document.MemberDocument;
import tirante.engine.text.Language;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

@RestController
@Tag(name = "Design", description = "The lightest member and joint that pass, with no login. Nothing is stored.")
class DesignApi {
    private static final String EXAMPLE = """
            {"section": {"family": "angle", "count": 2}, "steel": "A36", "length": 3300, "demand": {"force": 216.45},
             "connection": {"type": "bolted", "bolt": {"grade": "A325"}}, "limits": {"stock": "common"}}""";

    private final SearchGate gate;

    DesignApi(SearchGate gate) {
        this.gate = gate;
    }

    @PostMapping("/api/v1/design")
    @Operation(
            summary = "Design a member",
            description = "Takes a member document whose section may be {family, count, gap} and whose connection may"
                    + " leave sizes out. Whatever is given stays fixed. The optional limits are stock (all, or"
                    + " common for what a shop would make), utilisation, jointLength, boltSizes and sections.")
    @RequestBody(
            required = true,
            content =
                    @Content(
                            mediaType = "application/json",
                            schema = @Schema(types = "object"),
                            examples = @ExampleObject(EXAMPLE)))
    @ApiResponse(
            responseCode = "200",
            description = "candidates: up to five {mass, member, result}, lightest first. nextLighter: why the next"
                    + " lighter section fails. obstacles: what stands in the way when there is no candidate."
                    + " lightest, pretensioned: a lighter member that any stock, or pretension, would allow, with its"
                    + " massSaved. hints: {id, message}."
                    + " stopped: whether the search reached the bound on its work.",
            content = @Content(mediaType = "application/json", schema = @Schema(types = "object")))
    @ApiResponse(responseCode = "413", description = "The document is over 256 kB")
    @ApiResponse(responseCode = "422", description = "The document is invalid; every error is listed")
    @ApiResponse(responseCode = "429", description = "Too many searches are waiting; see Retry-After")
    void design(HttpServletRequest request, HttpServletResponse response, Locale locale) throws IOException {
        JsonNode document = MemberDocument.parse(RequestBodies.read(request, Limits.DOCUMENT_BYTES));
        Design design = gate.run(request, response, () -> DesignSearch.run(DesignRequest.read(document)));
        response.setContentType(MediaType.APPLICATION_JSON_VALUE);
        response.getOutputStream()
                .write(JsonMapper.shared().writeValueAsBytes(DesignDocument.of(design, Language.of(locale))));
    }
}
