package tirante.app.project.api;

import jakarta.servlet.http.HttpServletRequest;
import java.io.IOException;
import java.util.Objects;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import tirante.app.account.Person;
import tirante.app.storage.Uuids;
import tirante.app.web.RequestBodies;
import tirante.engine.member.Limits;
import tirante.engine.member.document.FieldReader;
import tirante.engine.member.document.MemberDocument;
import tirante.engine.text.InvalidInputException;
import tools.jackson.databind.JsonNode;

/** What the project routes read from a request. Each wrong field or parameter is named. */
final class ApiInput {
    /** A member document with room for what stands beside it. */
    private static final int BODY_BYTES = Limits.DOCUMENT_BYTES + 1024;

    private ApiInput() {}

    static JsonNode body(HttpServletRequest request) throws IOException {
        return MemberDocument.parse(RequestBodies.read(request, BODY_BYTES));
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

    /** The field {@code version}, which a change must bring so that it cannot overwrite an edit unseen. */
    static int version(FieldReader fields) {
        fields.require("version");
        return Objects.requireNonNullElse(fields.integer("version", 1, Integer.MAX_VALUE), 0);
    }

    static UUID team(Person person, @Nullable String named) {
        return named == null ? person.ownTeam() : Uuids.parse(named);
    }
}
