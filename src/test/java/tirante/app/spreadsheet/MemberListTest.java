package tirante.app.spreadsheet;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.dhatim.fastexcel.Worksheet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import tirante.app.project.ProjectDetails;
import tirante.app.project.member.StoredMember;
import tirante.engine.member.RuleSet;
import tirante.engine.member.Section;
import tirante.engine.member.connection.Bolt;
import tirante.engine.member.connection.BoltSize;
import tirante.engine.member.connection.CtChoice;
import tirante.engine.member.load.Demand;
import tirante.engine.sheet.CheckId;
import tirante.engine.sheet.Verdict;

class MemberListTest extends ImportTest {
    private static final String RODS = "Mark;Section;Connection;";

    @Test
    void theSampleIsCheckedWithWhatItSaysAndNoMore() throws Exception {
        Answer answer = importing(sample("members.csv"));

        assertThat(answer.texts("notes"))
                .containsExactlyInAnyOrder(
                        "Rules = 2024, the project's default: D1, D2, P1, B1, T1",
                        "Connected through = one leg, assumed: D1, D2, P1, B1",
                        "Electrode = E70, assumed: B1");
        Map<String, StoredMember> stored = stored();
        assertThat(stored.get("D2").summary().verdict()).isEqualTo(Verdict.FAIL);
        assertThat(stored.get("T1").summary().obstacle()).isEqualTo(CheckId.SLENDERNESS);
        assertThat(stored.get("P1").summary().verdict()).isEqualTo(Verdict.INCOMPLETE);
        assertThat(stored.get("P1").check().profile().gap()).isEqualTo(8);

        importing("Marca;Pré-tensionada\nt1;sim");
        assertThat(stored().get("T1").summary().verdict()).isEqualTo(Verdict.PASS);
    }

    @Test
    void doneTwiceItChangesNothingHoweverItIsSpelt() throws Exception {
        importing(sample("members.csv"));
        assertThat(importing(sample("members.csv")).counts()).containsExactly(0, 0, 5);
        assertThat(importing(sample("lista-de-barras.csv")).counts()).containsExactly(0, 0, 5);
        assertThat(stored().values()).extracting(StoredMember::version).containsOnly(1);
    }

    @Test
    void everyBadRowAndColumnIsNamedAndNothingIsSaved() throws Exception {
        String list = new String(sample("members.csv"), UTF_8)
                .replace("62.5", "n/a")
                .replace("118,bolted,1/2,A325,4,40,25,22", "118,bolted,1/2,A999,4,40,25,220")
                .replace("MR250", "MR205")
                .replace(",2,A572", ",2.5,A572")
                .concat("t1,BR 20,1,A36,1500,48,glued\n,BR 20\nT9,BR 1/2,1,A36,1500,#DIV/0!,threaded\n");

        Answer answer = importing(list);

        assertThat(answer.fields())
                .containsSubsequence(
                        "row[2].force",
                        "row[3].grade",
                        "row[4].steel",
                        "row[5].quantity",
                        "row[7].mark",
                        "row[7].connection",
                        "row[8].mark",
                        "row[9].force");
        assertThat(answer.texts("errors").get(0)).startsWith("Row 2, column F “Force (kN)”: “n/a” could not be read.");
        assertThat(answer.texts("errors")).anyMatch(text -> text.contains("already on row 6"));
        assertThat(marks()).isEmpty();
    }

    @Test
    void aMissingValueNamesTheColumnToAdd() throws Exception {
        assertThat(importing("Mark,Section,Bolts per line\nD1,L2x1/4,3").texts("errors"))
                .containsExactly("Row 2, column “Pitch” (not in the file): This value is missing.");
    }

    @Test
    void aUnitIsNeverGuessed() throws Exception {
        String list = RODS + "Length;Force (sthène)\nT1;BR 3/4\";threaded;1,5;2";
        assertThat(importing(list).fields()).containsExactly("unit.D", "unit.E");
        assertThat(importing(RODS + "Length (m)\n;;;mm\nT1;BR 3/4\";threaded;1,5")
                        .fields())
                .containsExactly("unit.D");

        importing(list, "unit.D=m", "unit.E=tf").counts();
        assertThat(member("T1").span().length()).isEqualTo(1500);
        assertThat(member("T1").demand()).isEqualTo(Demand.Force.of(19.6133));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        48      | decimal=comma | 1234
        48      | decimal=point | 1.234
        48,5    |               | 1234
        48.5    |               | 1.234
        0.125   |               | 1.234
        """)
    void theDecimalMarkIsSettledOnceForTheFile(String other, String answer, double expected) throws Exception {
        String list = RODS + "Force (kN)\nT1;BR 3/4\";threaded;1.234\nT2;BR 3/4\";threaded;" + other;
        if (answer != null) {
            assertThat(importing(list).texts("errors"))
                    .singleElement()
                    .asString()
                    .startsWith("Row 2: “1.234” could be 1.234 or 1234");
        }
        Answer imported = importing(list, Stream.ofNullable(answer).toArray(String[]::new));
        assertThat(imported.texts("warnings")).singleElement().asString().startsWith("The decimal mark is");
        assertThat(member("T1").demand()).isEqualTo(Demand.Force.of(expected));
    }

    @Test
    void aFileThatShowsBothMarksSettlesNothing() throws Exception {
        assertThat(importing("Mark;Force (kN)\nA;1.234\nB;1,5\nC;2.5", "tension=positive", "unmatched=skip")
                        .fields())
                .containsExactly("decimal");
    }

    @Test
    void aDecimalCommaOutsideQuotesIsNotReadAsTwoCells() throws Exception {
        assertThat(importing("Mark,Section,Connection,Force (kN)\nT1,BR 3/4\",threaded,48,5")
                        .texts("errors"))
                .singleElement()
                .asString()
                .contains("Row 2", "5 cells");
    }

    @Test
    void aColumnIsMappedByTheUserAndTwoOfOneMeaningAreAskedAbout() throws Exception {
        String list = RODS + "Vão (m);Nsd (kN);P (kN)\nT1;BR 3/4\";threaded;1,5;48;30";
        assertThat(importing(list).fields()).containsExactly("column.E");
        assertThat(importing(list, "column.F=ignore").texts("warnings"))
                .singleElement()
                .asString()
                .endsWith("D “Vão (m)”");
        assertThat(importing(list, "column.F=ignore", "column.D=length").counts())
                .containsExactly(0, 1, 0);
        assertThat(member("T1")).isEqualTo(parse(SAMPLE_MEMBERS.get("T1")));
    }

    @Test
    void aTableAboveAWiderOneIsNotTakenForItsTitle() throws Exception {
        String list = RODS + "Qty\nT1;BR 1/2;threaded;2\n\n" + RODS + "Qty;Steel\nT2;BR 1/2;threaded;2;A36";
        assertThat(importing(list).fields()).containsExactly("headingRow");
        importing(list, "headingRow=4");
        assertThat(marks()).containsExactly("T2");
    }

    @Test
    void aWorkbookNeedsNoStylesSharedTextOrAddresses() throws Exception {
        importing(Workbooks.bare(
                        List.of(List.of("Mark", "Section", "Connection"), List.of("T1", "BR 1/2", "threaded"))))
                .counts();
        assertThat(marks()).containsExactly("T1");
    }

    @Test
    void aTableWithNoHeadingCanBeMapped() throws Exception {
        String list = "T1\tBR 3/4\"\tthreaded\nT2\tBR 1/2\"\tthreaded";
        assertThat(importing(list).fields()).containsExactly("column");
        importing(list, "headingRow=0", "column.A=mark", "column.B=section", "column.C=connection");
        assertThat(marks()).containsExactly("T1", "T2");
    }

    @Test
    void aFileWithFewColumnsLeavesTheOtherFieldsAndABlankCellClearsItsOwn() throws Exception {
        String full = SAMPLE_MEMBERS
                .get("P1")
                .replace("{'t': 8}", "{'t': 8, 'end': 40, 'width': 200}")
                .replace("216.45", "216.45, 'leastForce': -5");
        add("P1", full);

        assertThat(importing("Mark,Quantity,Force (kN),Steel,Gusset width (mm)\nP1,6,200,,")
                        .counts())
                .containsExactly(0, 1, 0);

        assertThat(member("P1")).isEqualTo(parse(full.replace("216.45", "200").replace(", 'width': 200", "")));
        assertThat(stored().get("P1").quantity()).isEqualTo(6);
    }

    @Test
    void whatWasWorkedOutForTheOldSectionDoesNotFlatterTheNewOne() throws Exception {
        add("P1", SAMPLE_MEMBERS.get("P1").replace("'count': 2", "'count': 2, 'area': 767, 'gap': 10"));

        Answer answer = importing("Mark,Section\nP1,L 2.1/2 x 3/16");

        assertThat(answer.texts("warnings"))
                .contains("“Own area” no longer holds and is cleared, because “Section” changes: P1");
        assertThat(member("P1").section())
                .isEqualTo(new Section(
                        new Section.Catalogued("L 2.1/2\" x 3/16\"", false),
                        Section.Overrides.NONE,
                        null,
                        null,
                        false));
    }

    @Test
    void anotherConnectionOrDemandTakesThePlaceOfTheOld() throws Exception {
        add(
                "D1",
                SAMPLE_MEMBERS
                        .get("D1")
                        .replace("{'force': 62.5}", "{'hanger': true, 'actions': [{'category': 'wind', 'force': 9}]}"));

        importing("Mark,Connection,Weld length (cm),Weld leg (mm),Force (kN),Bolt\nD1,welded,8,4,50,M12")
                .counts();

        assertThat(member("D1")).isEqualTo(parse("""
            {'section': {'catalog': 'L 2^ x 3/16^'}, 'steel': 'A36', 'length': 2400, 'demand': {'force': 50},
             'connection': {'type': 'welded', 'through': 'leg', 'longitudinal': [80, 80], 'leg': 4, 'electrode': 'E70'}}"""));
    }

    @Test
    void whereTheListIsSilentTheProjectsDefaultsHold() throws Exception {
        project = projects.create(
                owner.person(),
                owner.team(),
                new ProjectDetails(
                        "Old shed",
                        "",
                        "",
                        "",
                        "",
                        "",
                        RuleSet.NBR_2008,
                        "A572-50",
                        Bolt.Grade.A307,
                        BoltSize.parse("M12").orElseThrow()));

        assertThat(importing("Mark,Section,Bolts per line,Pitch (mm)\nD1,L2x1/4,3,40")
                        .texts("notes"))
                .contains(
                        "Bolt = M12, the project's default: D1",
                        "Connection = bolted, assumed: D1",
                        "Quantity = 1, assumed: D1");

        assertThat(member("D1")).isEqualTo(parse("""
            {'rules': '2008', 'section': {'catalog': 'L 2^ x 1/4^'}, 'steel': 'A572-50', 'connection': {'type': 'bolted',
             'through': 'leg', 'bolt': {'grade': 'A307', 'size': 'M12'}, 'grid': {'perLine': 3, 'pitch': 40}}}"""));
    }

    @Test
    void ofTwoSheetsWithMembersTheUserChooses() throws Exception {
        byte[] file = Workbooks.of(book -> Stream.of("T1", "T2")
                .forEach(mark -> Workbooks.fill(
                        book.newWorksheet("Truss " + mark),
                        "Mark,Section,Connection\n" + mark + ",BR 1/2,threaded",
                        CSVFormat.DEFAULT)));
        assertThat(importing(file).fields()).containsExactly("sheet");
        importing(file, "sheet=Truss T2");
        assertThat(marks()).containsExactly("T2");
    }

    @Test
    void aWorkbooksDatesAndUncomputedFormulasAreNoValues() throws Exception {
        byte[] file = Workbooks.of(book -> {
            Worksheet sheet = Workbooks.fill(
                    book.newWorksheet("List"),
                    "Mark,Section,Connection,Force (kN)\nT1,BR 1/2,threaded\nT2,BR 1/2,threaded",
                    CSVFormat.DEFAULT);
            sheet.formula(1, 3, "1.4*30");
            sheet.value(2, 3, LocalDate.of(2026, 5, 12));
            sheet.style(2, 3).format("dd/mm/yyyy").set();
        });
        assertThat(importing(file).texts("errors"))
                .satisfiesExactly(
                        text -> assertThat(text).contains("Row 2", "not computed"),
                        text -> assertThat(text).contains("Row 3", "date 2026-05-12"));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "application/x-www-form-urlencoded",
                "text/csv; charset=utf-8",
                "application/json",
                "application/vnd.ms-excel"
            })
    void theBodyIsTheFileWhateverItsContentType(String type) throws Exception {
        HttpRequest request = HttpRequest.newBuilder(URI.create(url(api("/imports?decimal=comma"))))
                .header("Authorization", "Bearer " + owner.token())
                .header("Content-Type", type)
                .POST(HttpRequest.BodyPublishers.ofByteArray(sample("lista-de-barras.csv")))
                .build();
        assertThat(HttpClient.newHttpClient()
                        .send(request, HttpResponse.BodyHandlers.ofString())
                        .body())
                .contains("\"created\":5");
        assertSampleMembers();
    }

    @Test
    void anOwnServiceForceDoesNotOutliveTheCompressionThatItCovered() throws Exception {
        add(
                "P1",
                "{'section': {'catalog': 'L 3 x 1/4'}, 'steel': 'A36', 'demand': {'force': 50, 'leastForce': -10}, 'connection': {'type': 'bolted',"
                        + " 'through': 'leg', 'bolt': {'grade': 'A325', 'size': 'M16'}, 'grid': {'perLine': 3, 'pitch': 50}, 'slip': {'surface': 'blasted', 'serviceForce': 35}}}");

        assertThat(importing("Mark,Least force (kN)\nP1,-120").texts("warnings"))
                .contains("“Service force” no longer holds and is cleared, because “Least force” changes: P1");
    }

    @Test
    void anOwnCtDoesNotOutliveTheElementsOrTheHolesThatItWasFor() throws Exception {
        String welded = "{'section': {'catalog': 'W 200 x 26.6'}, 'steel': 'A36', 'connection': {'type': 'welded',"
                + " 'through': 'flanges', 'longitudinal': [200, 200], 'ct': {'value': 0.9}}}";
        add("B1", welded);
        add(
                "P1",
                "{'section': {'catalog': 'L 3 x 1/4'}, 'steel': 'A36', 'connection': {'type': 'bolted', 'through': 'leg',"
                        + " 'bolt': {'grade': 'A325', 'size': 'M16'}, 'holes': [[40, 32], [240, 32]], 'ct': {'lc': 200}}}");

        assertThat(importing("Mark,Connected through\nB1,web").texts("warnings"))
                .contains("“Own Ct” no longer holds and is cleared, because “Connected through” changes: B1");
        assertThat(importing("Mark\tHole coordinates (mm)\nP1\t40; 32 | 90; 32").counts())
                .containsExactly(0, 1, 0);

        assertThat(member("B1").connection().ct()).isEqualTo(CtChoice.AUTO);
        assertThat(member("P1").connection().ct()).isEqualTo(CtChoice.AUTO);
    }

    @Test
    void aWorkbooksEmptyFormulasIsoDatesAndUnnumberedRowsAreRead() throws Exception {
        String text = "<c t='inlineStr'><is><t>%s</t></is></c>";
        String rows = "<row><c t='d'><v>2026-03-04T00:00:00</v></c></row><row>" + text.repeat(3) + "</row><row>"
                + text.repeat(2) + "%s</row>";
        Function<String, String> withLength =
                cell -> rows.formatted("Mark", "Section", "Length (m)", "T1", "BR 1/2", cell);
        assertThat(importing(Workbooks.ofRows(withLength.apply("<c><f>K2</f></c>")))
                        .fields())
                .containsExactly("row[3].length");
        importing(Workbooks.ofRows(withLength.apply("<c t='str'><f>K2</f><v></v></c>")))
                .counts();
        assertThat(member("T1").span().length()).isNull();
        importing(Workbooks.ofRows(withLength.apply("<c><f t='shared' si='0'>'Custo R$'!A1</f><v>2.5</v></c>")))
                .counts();
        assertThat(member("T1").span().length()).isEqualTo(2500);
    }
}
