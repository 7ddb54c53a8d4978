package tirante.app.truss.api;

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
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.time.Instant;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import org.springframework.http.MediaType;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RestController;
import tirante.app.calculator.design.SearchGate;
import tirante.app.web.ContentPolicy;
import tirante.app.web.RequestBodies;
import tirante.app.web.SpoolFile;
import tirante.app.web.Times;
import tirante.engine.member.Limits;
import tirante.engine.member.document.MemberDocument;
import tirante.engine.report.memo.TitleBlock;
import tirante.engine.report.truss.TrussMemo;
import tirante.engine.text.Language;
import tirante.engine.text.Message;
import tirante.engine.truss.Truss;
import tirante.engine.truss.TrussLimits;
import tirante.engine.truss.analysis.MechanismException;
import tirante.engine.truss.check.CheckedTruss;
import tirante.engine.truss.check.TrussCheck;
import tirante.engine.truss.design.TrussDesign;
import tirante.engine.truss.document.TrussDocument;
import tirante.engine.truss.document.TrussResultDocument;
import tirante.engine.truss.roof.Roof;
import tirante.engine.truss.roof.RoofDocument;
import tirante.engine.truss.roof.RoofGenerator;
import tirante.engine.truss.sap.SapImport;
import tools.jackson.databind.json.JsonMapper;

/**
 * The work shares the lanes of the design search, so that visitors together get no more cores than either would alone.
 * Bodies come in before a turn and go out after it, so that a slow client holds none.
 */
@RestController
@Tag(name = "Truss", description = "Plane trusses, with no login. Nothing is stored.")
@ApiResponse(responseCode = "429", description = "Too many calculations are waiting; see Retry-After")
class TrussApi {

    static final String ROOF_EXAMPLE = """
            {"span": 20000, "slope": 10, "depth": 800, "spacing": 6000,
             "loads": {"permanent": 0.2, "winds": [{"name": "V0", "left": -0.55},
                                                   {"name": "V90", "left": -0.7, "right": -0.4}]}}""";

    private final SearchGate gate;
    private final Times times;

    TrussApi(SearchGate gate, Times times) {
        this.times = times;
        this.gate = gate;
    }

    @PostMapping("/api/v1/truss")
    @Operation(
            summary = "Analyse and check a truss",
            description = "The analysis is linear and pin-jointed. Each bar is checked as a member, and the deflection"
                    + " in service against its limit.")
    @RequestBody(
            required = true,
            content =
                    @Content(
                            mediaType = "application/json",
                            schema = @Schema(ref = TrussSchemas.TRUSS),
                            examples = @ExampleObject(TrussSchemas.EXAMPLE)))
    @ApiResponse(
            responseCode = "200",
            description = "The result",
            content = @Content(mediaType = "application/json", schema = @Schema(ref = TrussSchemas.RESULT)))
    @ApiResponse(responseCode = "413", description = "The document is over 2 MB")
    @ApiResponse(responseCode = "422", description = "The document is invalid, or the truss is a mechanism")
    void check(HttpServletRequest request, HttpServletResponse response, Locale locale) throws IOException {
        answer(request, response, TrussLimits.DOCUMENT_BYTES, (body, out) -> {
            Truss truss = TrussDocument.read(MemberDocument.parse(body));
            TrussResultDocument.write(TrussCheck.of(truss), Language.of(locale), out);
        });
    }

    @PostMapping("/api/v1/truss/design")
    @Operation(
            summary = "Design a truss",
            description = "A group may have a section.family, and a connection with sizes left out. Each group gets one"
                    + " section, and each bar its joint and spacers.")
    @RequestBody(
            required = true,
            content =
                    @Content(
                            mediaType = "application/json",
                            schema = @Schema(ref = TrussSchemas.TRUSS),
                            examples = @ExampleObject(TrussSchemas.EXAMPLE)))
    @ApiResponse(
            responseCode = "200",
            description = "The result, whether it passes or not, with the completed document",
            content = @Content(mediaType = "application/json", schema = @Schema(ref = TrussSchemas.DESIGNED)))
    @ApiResponse(responseCode = "413", description = "The document is over 2 MB")
    @ApiResponse(responseCode = "422", description = "The document is invalid, or the truss is a mechanism")
    void design(HttpServletRequest request, HttpServletResponse response, Locale locale) throws IOException {
        answer(
                request,
                response,
                TrussLimits.DOCUMENT_BYTES,
                (body, out) -> TrussDesign.of(MemberDocument.parse(body)).write(Language.of(locale), out));
    }

    @PostMapping("/api/v1/truss/memo")
    @Operation(
            summary = "Write a truss's memo",
            description = "The grouped memo of its bars, with the drawing, loads, reactions, forces and deflection.")
    @RequestBody(
            required = true,
            content =
                    @Content(
                            mediaType = "application/json",
                            schema = @Schema(ref = TrussSchemas.TRUSS),
                            examples = @ExampleObject(TrussSchemas.EXAMPLE)))
    @ApiResponse(responseCode = "200", description = "One HTML file", content = @Content(mediaType = "text/html"))
    @ApiResponse(responseCode = "413", description = "The document is over 2 MB")
    @ApiResponse(responseCode = "422", description = "The document is invalid, or the truss is a mechanism")
    void memo(HttpServletRequest request, HttpServletResponse response, Locale locale) throws IOException {
        answer(request, response, TrussLimits.DOCUMENT_BYTES, ContentPolicy::serveAsDocument, (body, out) -> {
            CheckedTruss checked = TrussCheck.of(TrussDocument.read(MemberDocument.parse(body)));
            TrussMemo.write(checked, List.of(), Language.of(locale), TitleBlock.dated(times.day(Instant.now())), out);
        });
    }

    @PostMapping("/api/v1/truss/generate")
    @Operation(
            summary = "Generate a roof truss",
            description = "Makes the truss document of a Pratt, Howe or Warren truss, with its node loads.")
    @RequestBody(
            required = true,
            content =
                    @Content(
                            mediaType = "application/json",
                            schema = @Schema(ref = TrussSchemas.ROOF),
                            examples = @ExampleObject(ROOF_EXAMPLE)))
    @ApiResponse(
            responseCode = "200",
            description = "The truss, and what it assumes",
            content = @Content(mediaType = "application/json", schema = @Schema(ref = TrussSchemas.WITH_NOTES)))
    @ApiResponse(responseCode = "413", description = "The document is over 256 kB")
    @ApiResponse(responseCode = "422", description = "The document is invalid; every error is listed")
    void generate(HttpServletRequest request, HttpServletResponse response, Locale locale) throws IOException {
        answer(request, response, Limits.DOCUMENT_BYTES, (body, out) -> {
            Roof roof = RoofDocument.read(MemberDocument.parse(body));
            write(RoofGenerator.generate(roof), RoofGenerator.notes(roof), locale, out);
        });
    }

    @PostMapping("/api/v1/truss/read")
    @Operation(
            summary = "Read a SAP2000 text model",
            description = "The body is a .s2k or .$2k file. The truss that comes back can be checked as it is.")
    @RequestBody(required = true, content = @Content(mediaType = "text/plain", schema = @Schema(types = "string")))
    @ApiResponse(
            responseCode = "200",
            description = "The truss, and all that was left out or reinterpreted",
            content = @Content(mediaType = "application/json", schema = @Schema(ref = TrussSchemas.WITH_NOTES)))
    @ApiResponse(responseCode = "413", description = "The file is over 8 MB")
    @ApiResponse(
            responseCode = "422",
            description = "The model is unreadable, not plane, or a mechanism with pinned joints")
    void read(HttpServletRequest request, HttpServletResponse response, Locale locale) throws IOException {
        answer(request, response, SapImport.FILE_BYTES, (body, out) -> {
            SapImport model = SapImport.read(body).requireCheckable();
            write(model.truss(), model.notes(), locale, out);
        });
    }

    private static void write(Truss truss, List<Message> notes, Locale locale, OutputStream out) throws IOException {
        out.write(JsonMapper.shared().writeValueAsBytes(TrussDocument.withNotes(truss, notes, Language.of(locale))));
    }

    private void answer(HttpServletRequest request, HttpServletResponse response, int limit, Work work)
            throws IOException {
        answer(request, response, limit, json -> json.setContentType(MediaType.APPLICATION_JSON_VALUE), work);
    }

    private void answer(
            HttpServletRequest request,
            HttpServletResponse response,
            int limit,
            Consumer<HttpServletResponse> headers,
            Work work)
            throws IOException {
        try (SpoolFile body = RequestBodies.spool(request, limit);
                SpoolFile answer = gate.run(request, response, () -> run(work, body))) {
            headers.accept(response);
            answer.sendTo(response);
        }
    }

    private static SpoolFile run(Work work, SpoolFile body) {
        try {
            return SpoolFile.of(out -> work.write(body.read().readAllBytes(), out));
        } catch (MechanismException mechanism) {
            throw mechanism.asInvalidInput();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Writes the answer to a request's body. */
    private interface Work {
        void write(byte[] body, OutputStream out) throws IOException;
    }
}
