package tirante.app.editor.form;

import java.util.function.Function;
import tirante.engine.member.Member;
import tirante.engine.member.document.MemberDocument;
import tirante.engine.text.Language;
import tirante.engine.text.Message;

/**
 * The hanger of Luciano Barbosa dos Santos's course ECIV059 at UFAL, which fills the calculator at first, under
 * the current edition. The course gives no end or edge distance: they are assumed here, so that every check is made.
 */
final class CourseHanger {
    private static final String DOCUMENT = """
            {"section": {"catalog": "2L 2.1/2\\" x 1/4\\"", "gap": 8}, "steel": "MR250",
             "length": 3300, "spacers": 2,
             "demand": {"hanger": true, "actions": [
               {"name": "%s", "category": "steel", "line": 5, "tributary": 3000},
               {"name": "%s", "category": "industrialised", "line": 10, "tributary": 3000},
               {"name": "%s", "category": "commercial", "line": 20, "tributary": 3000},
               {"name": "%s", "category": "industrialised", "force": 30}]},
             "connection": {"type": "bolted", "through": "leg", "bolt": {"grade": "A325", "size": "M16"},
               "grid": {"perLine": 3, "pitch": 50, "end": 35, "edge": 28}}}
            """;

    private CourseHanger() {}

    static Member member(Language language) {
        Function<String, String> name =
                key -> Message.of("calculator.example." + key).in(language);
        return MemberDocument.read(DOCUMENT.formatted(
                name.apply("steelwork"), name.apply("floor"), name.apply("live"), name.apply("cladding")));
    }
}
