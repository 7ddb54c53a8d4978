package tirante.app.spreadsheet;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.Locale;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import tirante.engine.member.load.Demand;
import tirante.engine.sheet.CheckId;
import tirante.engine.sheet.Verdict;

class ForceTableIT extends ImportTest {
    private static final String SAP = new String(sample("sap2000-forces.tsv"), UTF_8);
    private static final String[] ROBOT_BARS = {"bar.1=D1", "bar.2=d2", "bar.3=P1"};

    @BeforeEach
    void addMembers() throws Exception {
        importing(sample("members.csv"));
    }

    private static Demand force(double greatest, Double least, String source) {
        return new Demand.Force(greatest, least, source, Demand.Combination.NORMAL);
    }

    private void assertSampleForces(String first, String second) {
        assertThat(member("D1")).isEqualTo(parse(SAMPLE_MEMBERS.get("D1")).withDemand(force(58.1, -12.4, first)));
        assertThat(member("D2").demand()).isEqualTo(force(71.9, 66.0, first));
        assertThat(member("P1").demand()).isEqualTo(force(224.7, 198.2, second));
        // Under its reversal, D1 has L/r = 2400/10.2 = 235, which a tie may have and a strut may not.
        assertThat(stored().get("D1").summary().obstacle()).isEqualTo(CheckId.COMPRESSION_SLENDERNESS);
    }

    static Stream<byte[]> layoutsWithTensionPositive() throws IOException {
        String etabs = SAP.replace("Frame\t", "Story\tBrace\tUnique Name\t")
                .replace("OutputCase\tCaseType", "Output Case\tCase Type")
                .replace("\nText", "\n\t\t")
                .replaceAll("\n([DP]\\d)", "\nStory1\tD7\t$1");
        return Stream.of(
                sample("sap2000-forces.tsv"),
                etabs.getBytes(UTF_8),
                SAP.replace('\t', ';')
                        .replace('.', ',')
                        .toLowerCase(Locale.ROOT)
                        .replace("elu", "ELU")
                        .getBytes(StandardCharsets.UTF_16),
                SAP.replace("\tKN\t", "\tN\t")
                        .replaceAll("(\\d\\d)\\.(\\d)\t", "$1$200\t")
                        .getBytes(UTF_8),
                SAP.replace("\r\nP1\t0\tELU1", "\r\n" + SAP.substring(0, SAP.indexOf("D1")) + "P1\t0\tELU1")
                        .getBytes(UTF_8),
                Workbooks.of(book -> {
                    Workbooks.fill(
                            book.newWorksheet("Program Control"),
                            "TABLE:  Program Control\nProgramName\tVersion",
                            CSVFormat.TDF);
                    Workbooks.fill(book.newWorksheet("Element Forces - Frames"), SAP, CSVFormat.TDF);
                }));
    }

    @ParameterizedTest(name = "layout {index}")
    @MethodSource("layoutsWithTensionPositive")
    void eachBarTakesItsGreatestTensionAndKeepsItsLeastForce(byte[] file) throws Exception {
        Answer answer = importing(file);

        assertThat(answer.counts()).containsExactly(0, 3, 0);
        assertThat(answer.texts("warnings"))
                .hasSize(2)
                .contains("The force reverses, and both signs are checked. Check the unbraced lengths: D1")
                .anyMatch(text -> text.startsWith("The tension or the compression falls") && text.endsWith("D1, D2"));
        assertSampleForces("ELU1", "ELU2");
        assertThat(importing(file).counts()).containsExactly(0, 0, 3);
    }

    @ParameterizedTest(name = "layout {index}")
    @MethodSource("layoutsWithTensionPositive")
    void thePageImportsOnlyOnceTheSignIsConfirmed(byte[] file) throws Exception {
        Document preview = preview(file);
        assertThat(confirm(preview).select("#confirm .error").text())
                .isEqualTo("Confirm the sign of tension to import.");
        assertThat(stored().get("D1").version()).isEqualTo(1);

        confirm(preview, "signChecked=on");
        assertSampleForces("ELU1", "ELU2");
    }

    @Test
    void robotsTensionIsNegativeAndItsBarsAreMappedToMembers() throws Exception {
        assertThat(importing(sample("robot-forces.csv")).fields()).containsExactly("unmatched");
        assertThat(importing(sample("robot-forces.csv"), "bar.1=D9", "unmatched=skip")
                        .fields())
                .containsExactly("bar.1");

        assertThat(importing(sample("robot-forces.csv"), ROBOT_BARS).counts()).containsExactly(0, 3, 0);
        assertSampleForces("101 (C)", "102 (C)");
    }

    @Test
    void thePageShowsRobotsForcesAsWrittenAndAsTaken() throws Exception {
        Document preview = submit(preview(sample("robot-forces.csv")), ROBOT_BARS);

        assertThat(preview.selectFirst("#bars tbody tr").text())
                .isEqualTo("1 compression -58,10 kN 58.1 kN 101 (C) 12,40 kN -12.4 kN 102 (C)");
        confirm(preview, "signChecked=on");
        assertSampleForces("101 (C)", "102 (C)");
    }

    @ParameterizedTest
    @CsvSource({"kN, 5", "N, 0.005", "kgf, 0.049033", "tf, 49.03325", "Tonf, 49.03325"})
    void aTableOfMarkAndForceMustBeToldItsSign(String unit, double kilonewtons) throws Exception {
        String table = "Barra;Esforço normal (" + unit + ")\nD1;-5\nD2;5";
        assertThat(importing(table).fields()).containsExactly("tension");
        assertThat(importing(table, "tensoin=negative").fields()).containsExactly("tensoin");

        Answer answer = importing(table, "tension=negative");

        assertThat(member("D1").demand()).isEqualTo(Demand.Force.of(kilonewtons));
        assertThat(member("D2").demand()).isEqualTo(Demand.Force.of(-kilonewtons));
        assertThat(stored().get("D2").summary().verdict()).isNotEqualTo(Verdict.PASS);
        assertThat(answer.texts("warnings"))
                .anyMatch(text -> text.startsWith("Never in tension") && text.endsWith("D2"));
    }

    @Test
    void aTableThatSaysNothingOfTheLeastForceKeepsAKnownReversal() throws Exception {
        importing(SAP);
        importing("Mark,Force (kN)\nD1,50\nD2,50", "tension=positive");
        assertThat(member("D1").demand()).isEqualTo(force(50, -12.4, null));
        assertThat(member("D2").demand()).isEqualTo(Demand.Force.of(50));
    }

    @Test
    void aBarThatIsNeverPulledIsNamedAfterTheCaseThatCompressesItMost() throws Exception {
        importing("Mark,Case,Force (kN)\nP1,ELU1,-20\nP1,ELU2,-80", "tension=positive");
        assertThat(member("P1").demand()).isEqualTo(force(-20, -80.0, "ELU2"));
    }

    @ParameterizedTest
    @CsvSource({"'', positive", "-, negative"})
    void aColumnOfCompressionsIsNeverReadAsTension(String sign, String tension) throws Exception {
        importing(
                        "Barra;Tração (kN);Compressão (kN)\nD1;±50;12\nD2;;30\nP1;±100;-40\nB1;±200;-"
                                .replace("±", sign),
                        "tension=" + tension)
                .counts();
        assertThat(member("D1").demand()).isEqualTo(force(50, -12.0, null));
        assertThat(member("D2").demand()).isEqualTo(Demand.Force.of(-30));
        assertThat(member("P1").demand()).isEqualTo(force(100, -40.0, null));
        assertThat(member("B1").demand()).isEqualTo(Demand.Force.of(200));
    }

    @Test
    void barsMappedToOneMemberShareAnEnvelope() throws Exception {
        importing(sample("robot-forces.csv"), "bar.1=D1", "bar.2=D1", "unmatched=skip");
        assertThat(member("D1").demand()).isEqualTo(force(71.9, -12.4, "101 (C)"));
    }

    @Test
    void simpleCasesAndBendingAreWarnedOfAndNoiseIsNoReversal() throws Exception {
        String table = SAP
                + "D2\t0\tWIND\tLinStatic\t-30\t0\t0\t0\t0\t0\nP1\t1\tELU3\tCombination\t-2.7E-14\t0\t0\t0\t1e-12\t-1.250\n";

        assertThat(importing(table).texts("warnings"))
                .anyMatch(text -> text.startsWith("Cases that are not combinations enter") && text.endsWith("WIND"))
                .contains("There is bending, and Tirante checks the axial force alone: P1");
        assertThat(member("D2").demand()).isEqualTo(force(71.9, -30.0, "ELU1"));
        assertThat(member("P1").demand()).isEqualTo(force(224.7, 0.0, "ELU2"));

        importing(table, "cases=combinations");
        assertThat(member("D2").demand()).isEqualTo(force(71.9, 66.0, "ELU1"));
    }

    @Test
    void aForceThatCannotBeReadStopsTheImport() throws Exception {
        assertThat(importing(SAP.replaceFirst("58.1", "").replaceFirst("224.7", "NaN"))
                        .fields())
                .containsExactly("row[4].force", "row[14].force");
        assertSampleMembers();
    }

    @Test
    void barsWithNoMemberAreCreatedAndSized() throws Exception {
        String table = SAP.replace("D1", "N1").replace("D2", "N2")
                + "N3\t0\tELU1\tCombination\t-9\nN4\t0\tELU1\tCombination\t0\n";
        assertThat(importing(table, "unmatched=create").fields()).containsExactly("family");

        Answer answer = importing(table, "unmatched=create", "family=round-bar", "connection=butt", "length=1 m");

        assertThat(answer.counts()).containsExactly(3, 1, 0);
        assertThat(answer.texts("warnings")).contains("Without force, and so not created: N4");
        // Ag ≥ 71.9 kN × 1.10 / 250 MPa = 316 mm², so d ≥ 20.07 mm. In compression L/r = 4000/d ≤ 200, so d ≥ 20 mm.
        assertThat(Stream.of("N1", "N2", "N3")
                        .map(mark -> stored().get(mark).check().profile().designation()))
                .containsOnly("BR 7/8\"");
        assertThat(stored().get("N1").summary().verdict()).isEqualTo(Verdict.PASS);
        assertThat(stored().get("N3").summary().verdict()).isEqualTo(Verdict.PASS);
        assertThat(stored().get("N2").summary().verdict()).isEqualTo(Verdict.PASS);
        assertThat(member("N1").demand()).isEqualTo(force(58.1, -12.4, "ELU1"));
    }

    @Test
    void aNewBarIsAsLongAsItsLastStationOrElseItsLengthIsAskedFor() throws Exception {
        String[] sizing = {"unmatched=create", "family=double-angle", "connection=bolted"};
        assertThat(importing(sample("robot-forces.csv"), sizing).fields()).containsExactly("length");

        importing(SAP.replace("P1", "N1").replace("D1", "N2"), sizing).counts();
        assertThat(member("N2").connection().gusset().freeLength()).isBetween(100.0, 300.0);
        assertThat(stored().get("N2").summary().verdict()).isEqualTo(Verdict.PASS);
        assertThat(member("N1").span().length()).isEqualTo(2400);
        assertThat(stored().get("N1").summary().verdict()).isEqualTo(Verdict.PASS);
    }
}
