package tirante.app.truss.form;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.Base64;
import java.util.Map;
import java.util.zip.GZIPInputStream;
import tirante.engine.member.document.MemberDocument;
import tirante.engine.text.DecodedText;
import tirante.engine.text.InvalidInputException;
import tirante.engine.text.Language;
import tirante.engine.truss.document.TrussDocument;
import tirante.engine.truss.sap.SapImport;
import tools.jackson.databind.JsonNode;

/** Opens the file of a form: a SAP2000 model, a truss document, or an object with one under {@code truss}. */
public final class TrussFiles {
    private TrussFiles() {}

    /** Returns the form with the file's truss in its tables, or throws {@link InvalidInputException}. */
    public static TrussForm opened(TrussForm form, Language language) {
        byte[] file = form.text(TrussForm.PACKED).isEmpty()
                ? form.text(TrussForm.FILE).getBytes(StandardCharsets.UTF_8)
                : unpacked(form.text(TrussForm.PACKED));
        TrussForm emptied = form.with(Map.of(TrussForm.FILE, "", TrussForm.PACKED, ""));
        String text = DecodedText.of(file).text().strip();
        if (!text.startsWith("{")) {
            SapImport model = SapImport.read(file);
            return emptied.withTruss(model.truss(), language)
                    .withNotes(model.notes().stream()
                            .map(note -> note.in(language))
                            .toList())
                    .withRoof("");
        }
        JsonNode json = MemberDocument.parse(text);
        return emptied.withTruss(TrussDocument.read(json.has("truss") ? json.get("truss") : json), language)
                .withNotes(json.path("notes")
                        .valueStream()
                        .map(note -> note.asString(""))
                        .toList())
                .withRoof(json.path("roof").asString(""));
    }

    private static byte[] unpacked(String packed) {
        byte[] file;
        try (InputStream in =
                new GZIPInputStream(new ByteArrayInputStream(Base64.getDecoder().decode(packed)))) {
            file = in.readNBytes(SapImport.FILE_BYTES + 1);
        } catch (IOException | IllegalArgumentException broken) {
            throw InvalidInputException.of("", "truss.sap.error.not-a-model");
        }
        if (file.length > SapImport.FILE_BYTES) {
            throw InvalidInputException.of("", "truss.form.too-large");
        }
        return file;
    }
}
