package tirante.app.spreadsheet;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.charset.StandardCharsets;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import tirante.engine.member.load.Action;
import tirante.engine.member.load.Demand;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** Forces as offices and analysis programs write them. */
class OfficeSheetsTest extends ImportTest {
    private static final String WELDED = "{'section': {'catalog': 'L 3^ x 1/4^'}, 'steel': 'A36', 'length': 2000,"
            + " 'connection': {'type': 'welded', 'through': 'leg', 'longitudinal': [200, 200], 'leg': 5}}";

    static Stream<JsonNode> reportedFiles() {
        return JsonMapper.shared().readTree(sample("reported/expected.json")).valueStream();
    }

    private String forces(String mark) {
        Demand demand = member(mark).demand();
        if (demand instanceof Demand.Actions actions) {
            return actions.actions().stream()
                    .map(action -> String.format(
                            Locale.ROOT,
                            "%s %s %.1f",
                            action.name(),
                            action.category().key(),
                            ((Action.Point) action.load()).force()))
                    .collect(Collectors.joining(", "));
        }
        Demand.Force force = (Demand.Force) demand;
        return String.format(
                Locale.ROOT,
                "%.1f to %.1f",
                force.force(),
                Objects.requireNonNullElse(force.leastForce(), force.force()));
    }

    @ParameterizedTest(name = "file {index}")
    @MethodSource("reportedFiles")
    void aReportedFileIsReadAsItsAuthorMeantIt(JsonNode expected) throws Exception {
        expected.path("existing").forEach(mark -> add(mark.asString(), WELDED));
        if (expected.has("first")) {
            importing(sample("reported/" + expected.path("first").asString())).counts();
        }
        Answer answer = importing(
                sample("reported/" + expected.path("file").asString()),
                expected.has("query") ? new String[] {expected.path("query").asString()} : new String[0]);
        assertThat(answer.status())
                .as(expected.path("file") + " " + answer)
                .isEqualTo(expected.has("refused") ? 422 : 200);
        assertThat(answer.body().toString()).contains(expected.path("refused").asString(""));
        expected.path("members")
                .forEachEntry((mark, values) -> values.forEachEntry((name, value) -> assertThat(
                                name.equals("Ag")
                                        ? stored().get(mark).check().profile().area()
                                        : stored().get(mark)
                                                .json()
                                                .path("demand")
                                                .path(name)
                                                .asDouble())
                        .as(expected.path("file") + " " + mark)
                        .isCloseTo(value.asDouble(), within(Math.abs(value.asDouble()) * 0.005))));
    }

    /** A tilde stands for the end of a line. 1 tf is 9.80665 kN, and 1 kip 4.448 kN. */
    @ParameterizedTest(name = "sheet {index}")
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
        Member,Size,Length (ft),Dead (kips),Live (kips),Wind X (kips)~D1,L 3 x 1/4,8,10,5,-20~Total weight,,8 | | Dead general 44.5, Live roof 22.2, Wind X wind -89.0
        Barra;Perfil;Esforços (tf);;;~;;PP;Sobrecarga;Vento 90°;V2~D1;L 3 x 1/4;1;2;-3;-1 | | PP steel 9.8, Sobrecarga roof 19.6, Vento 90° wind -29.4, V2 wind -9.8
        Esforços em kgf: (-) tração, (+) compressão~Barra;Perfil;G;Q~BANZO INFERIOR~D1;L 3 x 1/4;-1000;500 | | G general 9.8, Q roof -4.9
        Bar,Section,Load case,Axial (kN)~D1,L 3 x 1/4,Dead,10~,,Wind,-30~D2,L 3 x 1/4,Dead,4 | tension=positive | Dead general 10.0, Wind wind -30.0
        Barra;Perfil;Caso;N (kN);T/C~D1;L 3 x 1/4;ELU1;40;T~";";ELU2;15;C | | 40.0 to -15.0
        Marca;Perfil;Força (kN);~;;Tração;Compressão~D1;L 3 x 1/4;50;20~Total geral;;50;20 | | 50.0 to -20.0
        Mark,Section,ULS1 (kN),ULS2 (kN),SLS (kN)~D1,L 3 x 1/4,30,-45,99 | | 30.0 to -45.0
        Marca;Perfil;Esforço (kN)~D1;L 3 x 1/4;88,5 (C) | | -88.5 to -88.5
        Marca;Perfil;Nk (kN)~D1;L 3 x 1/4;10 | forces=design | 10.0 to 10.0
        Mark,Section,D (kN),L (kN),Hoist (kN)~D1,L 3 x 1/4,1,2,3 | case.Hoist=crane | D general 1.0, L roof 2.0, Hoist crane 3.0
        Marca;Perfil;Força (kN);Força mínima (kN)~D1;L 3 x 1/4;100;146,9 | column.D=compression | 100.0 to -146.9
        Marca;Perfil;Bitola;Nk (kN);Nsd (kN);Comb. crítica~D1;L 3 x 1/4;3 pol;10;14;ELU2 | | 14.0 to 14.0
        Barras à tração;Rev.;-~Marca;Perfil;Força (kN)~D1;L 3 x 1/4;12 | | 12.0 to 12.0
        Tração - / Compressão +~Marca;Perfil;Força (kN)~D1;L 3 x 1/4;12 | | -12.0 to -12.0
        Marca;Perfil;Força (kN);Ação~D1;L 3 x 1/4;12;Compressão | | -12.0 to -12.0
        Marca;Perfil;Força (kN);Rev~;;-~D1;L 3 x 1/4;12;C | | 12.0 to 12.0
        """)
    void anOfficesSheetIsReadAfterNoMoreThanOneQuestion(String sheet, String answer, String forces) throws Exception {
        String text = sheet.replace('~', '\n');
        if (answer != null) {
            assertThat(importing(text).fields()).containsExactly(answer.split("=", 2)[0]);
        }
        (answer == null ? importing(text) : importing(text, answer)).counts();
        assertThat(forces("D1")).isEqualTo(forces);
    }

    @Test
    void aSecondFileWarnsOfWhatItLosesUnlessItAdds() throws Exception {
        add("D1", WELDED);
        importing(sample("reported/split-part-1.tsv"));
        assertThat(importing(sample("reported/split-part-2.tsv")).texts("warnings"))
                .anyMatch(text -> text.contains("falls") && text.endsWith("D1"));

        importing("Mark,Dead (kN),Live (kN)\nD1,10,5", "tension=positive").counts();
        importing("Mark,Live (kN),Wind (kN)\nD1,6,-9", "tension=positive", "envelope=add")
                .counts();
        assertThat(forces("D1")).isEqualTo("Dead general 10.0, Live roof 6.0, Wind wind -9.0");
        assertThat(importing(sample("reported/split-part-2.tsv"), "envelope=add")
                        .fields())
                .containsExactly("envelope");
    }

    @Test
    void aSignThatContradictsItsWordOrARowBetweenStrayQuotesIsRefused() throws Exception {
        assertThat(importing("Marca;Perfil;N (kN);Tipo\nD1;L 3 x 1/4;-5;Tração\nD2;L 3 x 1/4;5;")
                        .fields())
                .containsExactly("row[2].force", "row[3].force");
        assertThat(importing("Marca;Perfil;N (kN);Obs\nD1;L 3 x 1/4;5;\"a\nD2;L 3 x 1/4;5;b\"")
                        .fields())
                .containsExactly("file");
    }

    @Test
    void aPreviewOfMembersWithNoForceIsNotReady() throws Exception {
        assertThat(preview(sample("reported/member-list-no-connection.csv"))
                        .select("#outcome h2")
                        .text())
                .startsWith("Members with no force");
    }

    @Test
    void aTeamsMappingIsRememberedForTheSameHeadings() throws Exception {
        String heading = "Marca;Perfil;Carga máx (kN)\n";
        confirm(submit(preview((heading + "D1;L 3 x 1/4;5").getBytes(StandardCharsets.UTF_8)), "column.C=force"));
        confirm(preview((heading + "D2;L 3 x 1/4;7").getBytes(StandardCharsets.UTF_8)));
        assertThat(forces("D2")).isEqualTo("7.0 to 7.0");
    }

    @Test
    void aScheduleInEnglishGivesBothSignsAndItsBoltsInOneCell() throws Exception {
        importing("""
                Member ID,Size,No. off,Length (ft),Pu tension (kips),Pu compression (kips),End connection,Bolts
                VB-1,2L4X4X1/4,2,10,10,20,Bolted,"4 - 3/4"" A490\"""", "detailing=customary").counts();

        JsonNode member = stored().get("VB-1").json();
        // A kip is 4.448 kN.
        assertThat(Math.round(member.at("/demand/force").asDouble())).isEqualTo(44);
        assertThat(Math.round(member.at("/demand/leastForce").asDouble())).isEqualTo(-89);
        assertThat(Stream.of("/bolt/size", "/bolt/grade", "/grid/perLine")
                        .map(field -> member.at("/connection" + field).asString()))
                .containsExactly("3/4", "A490", "4");
        assertThat(stored().get("VB-1").quantity()).isEqualTo(2);
    }
}
