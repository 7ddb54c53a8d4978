package tirante.app.spreadsheet;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import tirante.engine.member.connection.Connection;
import tirante.engine.sheet.Verdict;

class StrutListTest extends ImportTest {
    private static final String CHORD = """
            {'section': {'catalog': 'W 150 x 22.5'}, 'steel': 'A36', 'length': 6000, 'unbraced': {'x': 6000, 'y': 2000},
             'demand': {%s}, 'connection': {'type': 'continuous'}}""";

    @Test
    void aListWithNoConnectionIsAcceptedAndIncomplete() throws Exception {
        Answer answer = importing("""
                Marca;Perfil;Material;Quantidade;Comprimento (m);Nsd (kN);Chapa (mm)
                D1;L 2" x 1/4";ASTM A36;8;2,40;30;8
                B1;W 200×15,0;ASTM A572 Gr.50;2;3,00;-50;
                ;TOTAL""");
        assertThat(answer.counts()).containsExactly(2, 0, 0);
        assertThat(answer.texts("notes")).anyMatch(note -> note.startsWith("No connection") && note.endsWith("D1, B1"));
        assertThat(answer.texts("warnings")).anyMatch(warning -> warning.startsWith("“Gusset” was not read"));
        assertThat(stored().values()).allSatisfy(member -> {
            assertThat(member.member().orElseThrow().connection()).isInstanceOf(Connection.Unknown.class);
            assertThat(member.summary().verdict()).isEqualTo(Verdict.INCOMPLETE);
        });
    }

    @Test
    void strutsAreReadUnderTheHeadingsAndWordsOfAnOffice() throws Exception {
        Answer answer = importing("""
                Barra;Perfil;Aço;L (m);KLx (m);Lfy (cm);Nt,Sd (kN);Nc,Sd (kN);Ligação;Mz (kN.m)
                B1;W 150 x 22,5;A36;6;6;200;90;300;Banzo;0
                B2;W 150 x 22,5;A36;6;6;200;;-300;CONTÍNUA;1,5
                B3;W 150 x 22,5;A36;6;6;200;90;0;contínuo;""");
        assertThat(answer.texts("warnings"))
                .containsExactly("There is bending, and Tirante checks the axial force alone: B2");
        assertThat(member("B1")).isEqualTo(parse(CHORD.formatted("'force': 90, 'leastForce': -300")));
        assertThat(member("B2")).isEqualTo(parse(CHORD.formatted("'force': -300")));
        assertThat(member("B3")).isEqualTo(parse(CHORD.formatted("'force': 90")));
    }

    @Test
    void aCompressionAloneKeepsTheTensionThatAMemberHas() throws Exception {
        add("B1", CHORD.formatted("'force': 90"));
        add("B2", CHORD.formatted("'force': -20, 'leastForce': -400"));
        importing("Mark;Compression (kN)\nB1;300\nB2;300").counts();
        assertThat(member("B1")).isEqualTo(parse(CHORD.formatted("'force': 90, 'leastForce': -300")));
        assertThat(member("B2")).isEqualTo(parse(CHORD.formatted("'force': -300")));
    }

    @Test
    void anUnbracedLengthThatDoesNotFollowTheLengthIsPointedOut() throws Exception {
        add("B1", CHORD.formatted("'force': -300"));
        assertThat(importing("Mark;Length (m);Lx (m)\nB1;9;9").texts("warnings"))
                .singleElement()
                .asString()
                .contains("“Length” changes", "“Unbraced length y”");
    }
}
