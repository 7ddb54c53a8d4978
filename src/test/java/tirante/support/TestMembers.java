package tirante.support;

import tirante.engine.member.document.MemberDocument;
import tirante.engine.nbr8800.Calculation;
import tirante.engine.nbr8800.Nbr8800;
import tirante.engine.sheet.ResultDocument;
import tirante.engine.text.Language;
import tools.jackson.databind.JsonNode;

/** Member documents for tests, written with single quotes in place of double ones. */
public final class TestMembers {
    private TestMembers() {}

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
