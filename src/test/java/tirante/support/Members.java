package tirante.support;

import tirante.formula.ResultDocument;
import tirante.member.document.MemberDocument;
import tirante.nbr8800.Calculation;
import tirante.nbr8800.Nbr8800;
import tirante.text.Language;
import tools.jackson.databind.JsonNode;

/** Member documents for tests, written with single quotes in place of double ones. */
public final class Members {
    private Members() {}

    public static JsonNode json(String singleQuoted) {
        return MemberDocument.parse(singleQuoted.replace('\'', '"'));
    }

    public static Calculation check(String singleQuoted) {
        return Nbr8800.check(json(singleQuoted));
    }

    /** The API's result. */
    public static JsonNode result(JsonNode member) {
        return ResultDocument.of(Nbr8800.check(member).sheet(), Language.ENGLISH);
    }
}
