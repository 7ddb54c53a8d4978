package tirante.app.project.api;

import jakarta.servlet.http.HttpServletRequest;
import java.io.IOException;
import java.util.Objects;
import tirante.app.storage.Paging;
import tirante.app.web.RequestBodies;
import tirante.engine.member.Limits;
import tirante.engine.member.document.FieldReader;
import tirante.engine.member.document.MemberDocument;
import tirante.engine.text.InvalidInputException;
import tools.jackson.databind.JsonNode;

/** Reads the bodies and parameters of the project routes. Each error names its field or parameter. */
final class ApiInput {
    /** The limit fits a member document and the few fields beside it. */
    private static final int BODY_BYTES = Limits.DOCUMENT_BYTES + 1024;

    private static final int LARGEST_PAGE = 500;

    private ApiInput() {}

    static JsonNode body(HttpServletRequest request) throws IOException {
        return MemberDocument.parse(RequestBodies.read(request, BODY_BYTES));
    }

    static Paging paging(String page, String size, long total) {
        return new Paging(whole("page", page, 0), Math.min(LARGEST_PAGE, whole("size", size, 1)), total);
    }

    static int whole(String name, String text, int least) {
        try {
            int number = Integer.parseInt(text);
            if (number >= least) {
                return number;
            }
        } catch (NumberFormatException notWhole) {
            throw InvalidInputException.of(name, "error.integer");
        }
        throw InvalidInputException.of(name, "error.range", least, Integer.MAX_VALUE);
    }

    /** Reads the field {@code version}, which a change must bring so that it cannot overwrite an unseen edit. */
    static int version(FieldReader fields) {
        fields.require("version");
        return Objects.requireNonNullElse(fields.integer("version", 1, Integer.MAX_VALUE), 0);
    }
}
