package tirante.app.spreadsheet;

import static org.assertj.core.api.Assertions.assertThat;
import static org.springframework.test.web.servlet.request.MockMvcRequestBuilders.get;

import java.nio.charset.StandardCharsets;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import tirante.app.project.member.ListedMember;
import tirante.app.project.member.Selection;

class GroupColumnTest extends ImportTest {
    private static final String LIST = """
            Barra;Posição;Perfil;L (m);Nsd (kN)
            D1;Diagonal;L 2" x 1/4";2;30
            D2;;L 2" x 1/4";2;30""";

    private List<String> groups() {
        return members.select(project, Selection.EVERYTHING).stream()
                .map(ListedMember::group)
                .toList();
    }

    @Test
    void aPositionBesideTheMarksIsTheGroupAndAloneIsTheMark() throws Exception {
        importing(LIST);
        importing("Posição;Perfil;L (m);Nsd (kN)\nP1;BR 1\";2;30");

        assertThat(marks()).containsExactly("D1", "D2", "P1");
        assertThat(groups()).containsExactly("Diagonal", "", "");
    }

    @Test
    void aColumnChangesOrClearsGroupsAndALongOneNamesItsRow() throws Exception {
        importing(LIST);

        assertThat(importing("Marca;Grupo;Qtd\nD1;;1\nD2;Montante;1").counts()).containsExactly(0, 2, 0);
        assertThat(groups()).containsExactly("", "Montante");
        assertThat(importing("Marca;Grupo;Qtd\nD1;" + "x".repeat(61) + ";1").toString())
                .contains("422", "row[2].group");
        assertThat(groups()).containsExactly("", "Montante");
    }

    @Test
    void anExportHasTheGroupsAndComesBackUnchanged() throws Exception {
        importing(LIST);
        byte[] export =
                send(get(api("/members.csv")), "").andReturn().getResponse().getContentAsByteArray();

        assertThat(new String(export, StandardCharsets.UTF_8)).contains("Mark,Group,Section", "D1,Diagonal,");
        assertThat(importing(export).counts()).containsExactly(0, 0, 2);
    }

    @Test
    void aForceTableWithGroupsIsStillAskedForItsSign() throws Exception {
        importing(LIST);

        assertThat(importing("Barra;Posição;Nsd (kN)\nD1;Banzo;40").toString())
                .contains("422", "tension is positive or negative");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Member ID;Type;Size/A1;Top chord;#/A2;Top chord;#/B1;Diagonal;#/B2;Diagonal;#",
                "Elemento;Peça;Bitola/Top chord;A1;#/;A2;#/Diagonal;B1;#/;B2;#/Total;;",
                "Mark;Section;Group/A1;#;Top chord/A2;#/B1;#;Diagonal/B2;#",
                "Mark;Section;Qty/Top chord/A1;#;1/A2;#;1/Diagonal/B1;#;1/B2;#;1"
            })
    void groupsAreFoundUnderAVagueHeadingInMergedCellsAndInSubtitles(String rows) throws Exception {
        importing(rows.replace('/', '\n').replace("#", "L 2 x 1/4")).counts();

        assertThat(stored().values())
                .extracting(member -> member.mark() + " " + member.group())
                .containsExactly("A1 Top chord", "A2 Top chord", "B1 Diagonal", "B2 Diagonal");
    }

    @Test
    void aLoneBlankGroupIsNoMergedCell() throws Exception {
        importing("Mark;Section;Group\nA;L 2 x 1/4;Chord\nB;L 2 x 1/4;Diagonal\nC;L 2 x 1/4;")
                .counts();

        assertThat(stored().get("C").group()).isEmpty();
    }
}
