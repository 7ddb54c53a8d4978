package tirante.app.spreadsheet.export;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.springframework.test.web.servlet.request.MockMvcRequestBuilders.get;

import java.io.ByteArrayInputStream;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.mock.web.MockHttpServletResponse;
import tirante.app.editor.form.FormField;
import tirante.app.editor.form.FormFields;
import tirante.app.project.Progress;
import tirante.app.project.member.Change;
import tirante.app.project.member.CheckedMember;
import tirante.app.project.member.StoredMember;
import tirante.app.spreadsheet.ImportTest;
import tirante.app.spreadsheet.column.Column;
import tirante.app.spreadsheet.column.MemberValues;
import tirante.engine.member.Member;
import tirante.engine.member.document.MemberDocument;
import tirante.engine.nbr8800.Calculation;
import tirante.engine.sheet.Verdict;
import tirante.engine.text.Language;
import tirante.support.Cases;
import tirante.support.PassingMembers;
import tirante.support.RandomMembers;

class ExportTest extends ImportTest {
    private static final List<String> AWKWARD_MARKS = List.of(
            "=1+1",
            "+A",
            "-2",
            "@SUM(A1)",
            "'=quoted",
            "'plain",
            "007",
            "a;\"b\",c",
            "Total",
            "1.234",
            "<é>&",
            "a_x000D_b",
            "_x005F_x0041_",
            "c\uFFFE",
            "_x0041\uFFFF",
            "half \uD800");

    /** With the members of the other sources, these have a value in every column. */
    private static final List<String> RARE = List.of("""
        {'section': {'shape': 'plate', 'b': 200.125, 't': 12.5, 'area': 2400, 'rx': 50, 'ry': 3.5, 'rmin': 3.5}, 'steel': {'fy': 300, 'fu': 420.125},
         'length': 3000, 'unbraced': {'x': 1500, 'y': 1000}, 'role': 'lacing', 'slendernessLimit': {'value': 350, 'reason': '=Two\\nlines'},
         'openings': [{'x': 1000, 'y': 50.125, 'width': 20}, {'x': 1500, 'y': 60, 'width': 20}],
         'demand': {'hanger': true, 'combination': 'special', 'actions': [{'name': 'a; b | c \\\\ d', 'category': 'steel', 'force': -1.234},
           {'category': 'wind', 'line': 2.125, 'tributary': 3000, 'gamma': 1.125, 'group': '-V'}]},
         'connection': {'type': 'bolted', 'bolt': {'grade': '10.9', 'size': 19.123456, 'threadsInPlane': false, 'planes': 2},
           'hole': {'kind': 'oversize', 'drilled': true, 'diameter': 24}, 'holes': [[40, 50.125], [100.5, 150]], 'holeDeformationLimited': false,
           'paths': 'leading', 'endFinish': 'rolled', 'sideFinish': 'sawn', 'bareWeathering': true, 'cts': 0.5, 'splice': true,
           'slip': {'surface': 'blasted', 'fillers': 2, 'serviceForce': 10}, 'ct': {'value': 0.9},
           'gusset': {'t': 10, 'steel': {'fy': 250, 'fu': 400}, 'end': 40, 'width': 300}}}""", """
        {'section': {'catalog': 'W 310 x 52.0'}, 'steel': 'A992', 'openings': [{'x': 900, 'y': 30, 'width': 12, 'inFlanges': true}],
         'demand': {'force': 1e-40, 'leastForce': -12.345, 'source': '+ELU 1'},
         'connection': {'type': 'bolted', 'through': 'all', 'bolt': {'grade': '8.8', 'size': '3/4'}, 'holes': [[40, 35], [40, 132]],
           'webHoles': [[40, 120], [40, 200]]}}""", """
        {'section': {'catalog': 'W 310 x 52.0'}, 'steel': 'A992', 'demand': {'moment': 90, 'leverArm': 300},
         'connection': {'type': 'bolted', 'through': 'all', 'bolt': {'grade': '4.6', 'size': '1'}, 'holes': [[40, 35], [40, 132]],
           'webGrid': {'perLine': 2, 'pitch': 80, 'lines': 2, 'gauge': 80, 'stagger': 20, 'end': 45, 'edge': 110}}}""", """
        {'section': {'shape': 'angle', 'b': 80, 'b2': 60, 't': 6, 'centroid': 15, 'count': 2, 'gap': 0}, 'steel': 'A36',
         'connection': {'type': 'welded', 'through': 'leg', 'longitudinal': [120, 80], 'transverse': 80, 'ct': {'ec': 14, 'lc': 100}}}""", """
        {'section': {'catalog': 'TR 102 x 52 x 5.0', 'rotated': true}, 'steel': 'A500-B', 'pretensioned': true,
         'connection': {'type': 'welded', 'through': 'slot', 'longitudinal': [150, 150], 'slotWidth': 0}}""", """
        {'section': {'shape': 'plate', 'b': 100, 't': 10}, 'steel': 'A36',
         'connection': {'type': 'welded', 'transverse': 100, 'ct': {'case': 'eccentric'}}}""", """
        {'section': {'shape': 'plate', 'b': 150, 't': 16}, 'steel': 'A36', 'connection': {'type': 'pin', 'diameter': 40, 'hole': 41,
         'end': 70, 'turns': false, 'steel': 'A572-50', 'fork': {'t': 10, 'gap': 1}}}""", """
            {'section': {'shape': 'i', 'd': 300, 'bf': 200, 'tw': 6.3, 'tf': 9.5, 'web': 260, 'rolled': true}, 'steel': 'A36',
             'length': 4000, 'demand': {'force': -700}, 'connection': {'type': 'continuous'}}""", """
            {'section': {'shape': 'channel', 'd': 150, 'bf': 60, 'tw': 6, 'tf': 9, 'count': 2, 'gap': 10, 'toeToToe': true},
             'steel': 'A36', 'length': 4000, 'spacers': 5, 'demand': {'force': -20, 'leastForce': -200}}""");

    private static final List<CheckedMember> EVERY_KIND = everyKind();

    private static List<CheckedMember> everyKind() {
        List<Member> all = Stream.of(
                        RARE.stream().map(ImportTest::parse),
                        Cases.all().stream().map(each -> MemberDocument.read(each.member())),
                        PassingMembers.all().stream().map(each -> MemberDocument.read(each.document())),
                        RandomMembers.calculations(100).map(Calculation::member))
                .flatMap(members -> members)
                .toList();
        return IntStream.range(0, all.size())
                .mapToObj(i -> CheckedMember.of(
                        i < AWKWARD_MARKS.size() ? AWKWARD_MARKS.get(i) : "M" + i, 1 + i * 7, all.get(i)))
                .toList();
    }

    private byte[] download(String address, String language) throws Exception {
        MockHttpServletResponse response = mvc.perform(
                        get(address).with(owner.bearer()).header("Accept-Language", language))
                .andReturn()
                .getResponse();
        assertThat(response.getHeader("Content-Disposition")).startsWith("attachment");
        return response.getContentAsByteArray();
    }

    @Test
    void everyFieldOfTheFormHasAColumnAndEveryColumnIsTried() {
        assertThat(FormFields.all())
                .filteredOn(field -> field.kind() != FormField.Kind.MODE)
                .extracting(FormField::name)
                .allMatch(name -> Column.FIELDS.stream()
                        .anyMatch(column -> name.equals(column.path())
                                || (name.startsWith(column.path() + ".") && !(column == Column.PIN_HOLE))));
        MemberValues values = new MemberValues();
        assertThat(EVERY_KIND.stream()
                        .flatMap(member -> values.of(MemberDocument.read(member.document())).keySet().stream())
                        .distinct())
                .containsAll(Column.FIELDS);
    }

    @ParameterizedTest
    @CsvSource({"members.csv, pt-BR", "members.csv, en", "members.xlsx, pt-BR", "members.xlsx, en"})
    void exportThenImportChangesNothingAndRebuildsEveryMemberElsewhere(String file, String language) throws Exception {
        edits.apply(
                project,
                owner.person(),
                null,
                EVERY_KIND.stream().map(Change::create).toList(),
                Progress.NONE);
        Map<String, StoredMember> originals = stored();
        byte[] exported = download(api("/" + file), language);

        Answer again = importing(exported);
        assertThat(again.counts()).containsExactly(0, 0, EVERY_KIND.size());
        assertThat(again.texts("warnings")).isEmpty();

        makeProject();
        assertThat(importing(exported).counts()).containsExactly(EVERY_KIND.size(), 0, 0);
        Map<String, StoredMember> copies = stored();
        originals.forEach((mark, original) -> {
            Calculation was = original.check();
            Calculation is = copies.get(mark).check();
            // The name of a section may be spelt anew, so it is compared by what it stands for.
            assertThat(is.member().withSection(was.member().section())).as(mark).isEqualTo(was.member());
            assertThat(is.profile()).as(mark).isEqualTo(was.profile());
            assertThat(copies.get(mark).quantity()).isEqualTo(original.quantity());
        });
    }

    @Test
    void namesAndTextsThatWereTypedLooselyAreLeftAsTheyAre() throws Exception {
        add(
                "D1",
                SAMPLE_MEMBERS
                        .get("P1")
                        .replace("'L 2.1/2^ x 1/4^', 'count': 2", "'2l 2 1/2 x 1/4'")
                        .replace("MR250", "mr 250")
                        .replace("216.45", "216.45, 'source': ' ELU\\r\\n1 '"));
        add(
                "D2",
                "{'section': {'catalog': 'CH 100 x 16', 'count': 1}, 'steel': 'A36', 'connection': {'type': 'butt'}}");
        add("D3", "{'section': {'catalog': 'TR 52 x 102 x 5'}, 'steel': 'A36', 'connection': {'type': 'butt'}}");
        for (String file : List.of("/members.csv", "/members.xlsx")) {
            assertThat(importing(download(api(file), "pt-BR")).counts()).containsExactly(0, 0, 3);
        }
    }

    @Test
    void csvSuitsTheExcelOfItsLanguageAndRunsNoFormula() throws Exception {
        add("=1+1", -100.5);

        assertThat(new String(download(api("/members.csv"), "pt-BR"), UTF_8))
                .startsWith("\uFEFFMarca;Perfil;Quantidade;Aço;Comprimento (mm);Força (kN);")
                .contains("\r\n'=1+1;CH: 100 x 10;1;A36;500;-100,5;solda de topo;");
        assertThat(new String(download(api("/members.csv"), "en"), UTF_8))
                .contains("\r\n'=1+1,PL: 100 x 10,1,A36,500,-100.5,butt weld,");
    }

    @Test
    void theWorkbookHasResultsAsNumbersTextAsTextAndTheBill() throws Exception {
        edits.add(project, owner.person(), plate("=1+1", 4, 250));

        try (ReadableWorkbook workbook =
                new ReadableWorkbook(new ByteArrayInputStream(download(api("/members.xlsx"), "en")))) {
            var list = workbook.getFirstSheet().read();
            List<String> headings =
                    list.get(0).stream().map(cell -> cell.getText()).toList();
            var row = list.get(1);
            assertThat(row.getCell(0).getType()).isEqualTo(CellType.STRING);
            assertThat(row.getCellText(0)).isEqualTo("=1+1");
            assertThat(row.getCellText(headings.indexOf("Verdict")))
                    .isEqualTo(Verdict.FAIL.label().in(Language.ENGLISH));
            assertThat(row.getCell(headings.indexOf("Utilisation")).asNumber()).isEqualByComparingTo("1.1");
            var bill = workbook.findSheet("Bill of steel").orElseThrow().read();
            assertThat(bill.get(1).getCellText(0)).isEqualTo("PL 100 x 10");
            assertThat(bill.get(2).getCell(4).asNumber()).isEqualByComparingTo("15.7");
        }
        assertThat(new String(download(api("/bill.csv"), "pt-BR"), UTF_8))
                .contains("\r\nCH 100 x 10;A36;4;2;15,7;\r\nTotal;;4;2;15,7;");
    }

    @Test
    void theBillCountsBothPartsOfAPairWithItsBoltsAndSpacers() throws Exception {
        edits.add(project, owner.person(), CheckedMember.of("P1", 3, parse(SAMPLE_MEMBERS.get("P1"))));

        List<String> rows =
                new String(download(api("/bill.csv"), "pt-BR"), UTF_8).lines().toList();

        // Three pairs of 3.3 m, each with four bolts at either end and two spacers.
        assertThat(rows.get(1)).startsWith("\"L 2.1/2").contains(";MR250;6;19,8;");
        assertThat(rows.get(3)).startsWith("Parafuso M16 A325;;24");
        assertThat(rows.get(4)).contains("Espaçador de 8 mm", ";;6");
    }

    @Test
    void aStrutIsExportedWithTheSignOfTheForceThatGovernsAndIsInTheBill() throws Exception {
        add("P1", """
                {'section': {'catalog': 'W 150 x 22.5'}, 'steel': 'A36', 'length': 2000,
                 'demand': {'force': 90, 'leastForce': -350}}""");
        List<String[]> rows = new String(download(api("/members.csv"), "pt-BR"), UTF_8)
                .lines()
                .map(line -> line.split(";", -1))
                .toList();
        List<String> headings = List.of(rows.get(0));
        assertThat(Stream.of("Força (kN)", "Força mínima (kN)", "Força verificada (kN)", "Ligação")
                        .map(heading -> rows.get(1)[headings.indexOf(heading)]))
                .containsExactly("90", "-350", "-350", "");
        assertThat(new String(download(api("/bill.csv"), "pt-BR"), UTF_8)).contains(";A36;1;2;45");
    }

    @ParameterizedTest
    @ValueSource(strings = {"members.csv", "members.xlsx", "barras.csv", "barras.xlsx"})
    void aTemplateImportsAsFourMembersThatPass(String template) throws Exception {
        Answer answer = importing(download("/templates/" + template, "en"));

        assertThat(answer.counts()).containsExactly(4, 0, 0);
        assertThat(answer.texts("notes")).isEmpty();
        assertThat(stored().values())
                .extracting(StoredMember::summary)
                .allMatch(summary -> summary.verdict() == Verdict.PASS);
    }
}
