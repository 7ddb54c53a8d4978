package tirante.app.calculator.api;

import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.Parameter;
import io.swagger.v3.oas.annotations.enums.ParameterIn;
import io.swagger.v3.oas.annotations.media.Content;
import io.swagger.v3.oas.annotations.media.Schema;
import io.swagger.v3.oas.annotations.parameters.RequestBody;
import io.swagger.v3.oas.annotations.responses.ApiResponse;
import io.swagger.v3.oas.annotations.tags.Tag;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.springframework.http.MediaType;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RestController;
import tirante.app.calculator.Memos;
import tirante.app.web.RequestBodies;
import tirante.engine.formula.Printing;
import tirante.engine.formula.Units;
import tirante.engine.member.Limits;
import tirante.engine.member.document.MemberDocument;
import tirante.engine.nbr8800.Calculation;
import tirante.engine.nbr8800.Nbr8800;
import tirante.engine.sheet.ResultDocument;
import tirante.engine.text.InvalidInputException;
import tirante.engine.text.Keyed;
import tirante.engine.text.Language;
import tools.jackson.databind.json.JsonMapper;

/** The body is read as JSON whatever its Content-Type, since {@code curl -d} calls it a form. */
@RestController
@Tag(name = "Check", description = "One member, with no login. Nothing is stored.")
@ApiResponse(responseCode = "413", description = "The document is over 256 kB")
@ApiResponse(responseCode = "422", description = "The member cannot exist; every error is listed")
class CheckApi {
    private final Memos memos;

    CheckApi(Memos memos) {
        this.memos = memos;
    }

    @PostMapping("/api/v1/check")
    @Operation(
            summary = "Check a member",
            description = "Tension is positive and compression negative, and each sign is checked with its own greatest"
                    + " force. A design that breaks a rule is a result, with the verdict fail.")
    @RequestBody(
            required = true,
            content = @Content(mediaType = "application/json", schema = @Schema(ref = OpenApiSchemas.MEMBER)))
    @ApiResponse(
            responseCode = "200",
            description = "The result",
            content = @Content(mediaType = "application/json", schema = @Schema(ref = OpenApiSchemas.RESULT)))
    void check(HttpServletRequest request, HttpServletResponse response, Locale locale) throws IOException {
        byte[] result = JsonMapper.shared()
                .writeValueAsBytes(ResultDocument.of(calculation(request).sheet(), Language.of(locale)));
        response.setContentType(MediaType.APPLICATION_JSON_VALUE);
        response.setContentLength(result.length);
        response.getOutputStream().write(result);
    }

    @PostMapping("/api/v1/memo")
    @Operation(
            summary = "Print a member's memo",
            description = "One self-contained HTML file, in the language of Accept-Language.")
    @Parameter(
            name = "units",
            in = ParameterIn.QUERY,
            description = "cm prints cm, cm² and kN/cm²; mm prints mm, mm² and MPa",
            schema =
                    @Schema(
                            type = "string",
                            allowableValues = {"cm", "mm"},
                            defaultValue = "cm"))
    @RequestBody(
            required = true,
            content = @Content(mediaType = "application/json", schema = @Schema(ref = OpenApiSchemas.MEMBER)))
    @ApiResponse(responseCode = "200", description = "The memo", content = @Content(mediaType = "text/html"))
    void memo(HttpServletRequest request, HttpServletResponse response, Locale locale) throws IOException {
        memos.write(
                calculation(request),
                new Printing(Language.of(locale), units(request.getParameter("units"))),
                response);
    }

    private static Calculation calculation(HttpServletRequest request) throws IOException {
        return Nbr8800.check(MemberDocument.parse(RequestBodies.read(request, Limits.DOCUMENT_BYTES)));
    }

    private static Units units(@Nullable String asked) {
        return Keyed.find(Units.values(), asked == null ? Units.CM.key() : asked)
                .orElseThrow(() -> InvalidInputException.of("units", "calculator.units"));
    }
}
