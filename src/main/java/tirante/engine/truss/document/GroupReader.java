package tirante.engine.truss.document;

import java.util.List;
import org.jspecify.annotations.Nullable;
import tirante.engine.member.Member;
import tirante.engine.member.RuleSet;
import tirante.engine.member.connection.Connection;
import tirante.engine.member.document.FieldReader;
import tirante.engine.member.document.MemberDocument;
import tirante.engine.nbr8800.Nbr8800;
import tirante.engine.text.FieldError;
import tirante.engine.text.InvalidInputException;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

/** Reads a group of a truss as a member document, so that its errors are said once and not for each of its bars. */
public final class GroupReader {
    /** The fields that each bar gets from the truss. */
    private static final List<String> FROM_THE_TRUSS = List.of("rules", "length", "unbraced", "demand");

    /** No object of a member document has this many fields, and the member's reader is slow on thousands. */
    private static final int MOST_FIELDS = 100;

    private GroupReader() {}

    /** Returns the group at {@code path}, or null after adding its errors. */
    static @Nullable Member read(JsonNode group, String path, RuleSet rules, List<FieldError> errors) {
        if (!(group instanceof ObjectNode given)) {
            errors.add(FieldError.of(path, "error.object"));
            return null;
        }
        if (isOversized(given)) {
            errors.add(FieldError.of(path, "truss.error.too-many", MOST_FIELDS));
            return null;
        }
        for (String field : FROM_THE_TRUSS) {
            if (given.hasNonNull(field)) {
                errors.add(FieldError.of(path + "." + field, "truss.error.not-in-group", field));
            }
        }
        ObjectNode member =
                given.objectNode().setAll(given).remove(FROM_THE_TRUSS).put("rules", rules.key());
        try {
            return Nbr8800.check(member).member();
        } catch (InvalidInputException invalid) {
            for (FieldError error : invalid.errors()) {
                errors.add(
                        new FieldError(error.field().isEmpty() ? path : path + "." + error.field(), error.message()));
            }
            return null;
        }
    }

    /** Returns the connection that a bar has of its own, or null after adding its errors. */
    static @Nullable Connection connection(JsonNode connection, Member group, FieldReader bar) {
        if (isOversized(connection)) {
            bar.error("connection", "truss.error.too-many", MOST_FIELDS);
            return null;
        }
        try {
            return MemberDocument.read(MemberDocument.write(group).set("connection", connection))
                    .connection();
        } catch (InvalidInputException invalid) {
            for (FieldError error : invalid.errors()) {
                bar.error(
                        error.field(),
                        error.message().key(),
                        error.message().arguments().toArray());
            }
            return null;
        }
    }

    /** Whether it holds an object with more fields than any of a member document. */
    public static boolean isOversized(JsonNode node) {
        if (node.isObject() && node.size() > MOST_FIELDS) {
            return true;
        }
        for (JsonNode child : node) {
            if (isOversized(child)) {
                return true;
            }
        }
        return false;
    }
}
