package tirante.app.project.resize;

import java.util.List;
import tirante.app.project.ProjectTest;
import tirante.app.project.member.CheckedMember;
import tirante.app.project.member.Selection;
import tirante.app.project.member.StoredMember;
import tirante.engine.member.document.MemberDocument;
import tirante.engine.text.Language;

/**
 * A test with a project of rods to resize. A pretensioned, threaded A36 rod takes 0.75 × 400 / 1.35 = 222 MPa: 28.1 kN
 * at 1/2", 44.0 at 5/8", 63.3 at 3/4" and 112.6 at 1".
 */
abstract class RodProjectTest extends ProjectTest {
    StoredMember rod(String mark, int quantity, String size, double force) {
        return member(
                mark,
                quantity,
                "'section':{'catalog':'BR " + size + "'},'pretensioned':true,'length':2000,'demand':{'force':" + force
                        + "},'connection':{'type':'threaded'}");
    }

    StoredMember member(String mark, int quantity, String fields) {
        return edits.add(
                project,
                owner.person(),
                CheckedMember.of(
                        mark, quantity, MemberDocument.parse(("{'steel':'A36'," + fields + "}").replace('\'', '"'))));
    }

    List<String> sections() {
        return members.select(project, Selection.EVERYTHING).stream()
                .map(member -> member.summary().section(Language.ENGLISH))
                .toList();
    }
}
