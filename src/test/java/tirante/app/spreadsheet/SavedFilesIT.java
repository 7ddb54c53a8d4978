package tirante.app.spreadsheet;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Named.named;

import java.io.IOException;
import java.nio.charset.Charset;
import java.text.Normalizer;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.dhatim.fastexcel.Worksheet;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The sample lists, as people and programs save them, all give the same five members. */
class SavedFilesIT extends ImportTest {
    private static final Charset WINDOWS = Charset.forName("windows-1252");
    private static final String CLEAN = new String(sample("members.csv"), UTF_8);
    private static final String BRAZILIAN = new String(sample("lista-de-barras.csv"), WINDOWS);
    private static final String TABS = CLEAN.replace(',', '\t');

    static Stream<Named<byte[]>> files() throws IOException {
        String heading = CLEAN.lines().findFirst().orElseThrow();
        String units = heading.replaceAll("[^,(]*\\((\\w+)\\)|[^,(]+", "$1");
        return Stream.of(
                named("clean", sample("members.csv")),
                named("Brazilian Excel", sample("lista-de-barras.csv")),
                text("UTF-8 with a BOM", "\uFEFF" + BRAZILIAN),
                text("accents apart", Normalizer.normalize(BRAZILIAN, Normalizer.Form.NFD)),
                named("UTF-16 with tabs", ("\uFEFF" + TABS).getBytes(UTF_16LE)),
                named("UTF-16 without a BOM", BRAZILIAN.getBytes(UTF_16BE)),
                named("one Windows letter in UTF-8", mixedEncodings()),
                text("old Mac line ends", CLEAN.replace('\n', '\r')),
                text(
                        "mixed line ends, none at the end",
                        CLEAN.replaceFirst("\n", "\r\n").strip()),
                text("sep= line", "sep=|\r\n" + CLEAN.replace(',', '|')),
                text(
                        "titles and empty rows",
                        "Shed 2, truss; rev. 1\n\nProject:,Shed\n" + CLEAN.replace("\nP1", "\n  \n,,,\nP1") + ",,\n\n"),
                text("spaces after separators", CLEAN.replace(",", " , ")),
                text("capitals", BRAZILIAN.toUpperCase(Locale.ROOT)),
                text("units in a row", CLEAN.replace(heading, heading.replaceAll(" \\(\\w+\\)", "") + "\n" + units)),
                text("units after underscores", CLEAN.replaceAll(" \\((\\w+)\\)", "_$1")),
                text(
                        "units in the cells",
                        CLEAN.replace("Length (mm)", "Length").replaceAll(",(\\d)(\\d)00,", ",$1.$2 m,")),
                text("thousands commas", CLEAN.replaceAll(",(\\d)(\\d00),", ",\"$1,$2\",")),
                text(
                        "thousands points",
                        TABS.replaceAll("(\\d)\\.(\\d+\\s)", "$1,$2").replaceAll("\t(\\d)(\\d00)\t", "\t$1.$2\t")),
                text("thousands spaces", CLEAN.replaceAll(",(\\d)(\\d00),", ",$1\u00A0$2,")),
                text("whole numbers with a point", CLEAN.replace(",4,", ",4.0,").replace("62.5", "6.25E+01")),
                text("dashes in unused cells", CLEAN.replaceAll(",(?=[,\n])", ",-")),
                text("a total", CLEAN + "Total,,24,,,824.95\n"),
                text("the heading again", CLEAN.replace("\nP1", "\n" + heading + "\nP1")),
                text("a code fence", "```csv\n" + CLEAN + "```\n"),
                text(
                        "pasted, with bare inch marks",
                        TABS.replaceAll("\"(?!\")(?=\\t)|(?<=\\t)\"", "").replace("\"\"", "\"")),
                text(
                        "columns reversed",
                        CLEAN.lines().map(SavedFilesIT::reversed).collect(Collectors.joining("\n"))),
                text(
                        "bolts turned into dates",
                        BRAZILIAN.replaceFirst(";1/2;", ";01/fev;").replace(";1/2;", ";2-Jan;")),
                named("XLSX", Workbooks.of(book -> {
                    book.newWorksheet("Cover").value(0, 0, "Shed 2");
                    Worksheet sheet = Workbooks.fill(book.newWorksheet("List"), CLEAN, CSVFormat.DEFAULT);
                    sheet.value(1, 7, LocalDate.of(2026, 2, 1));
                    sheet.style(1, 7).format("d-mmm").set();
                    sheet.value(2, 7, 0.5);
                })));
    }

    @ParameterizedTest
    @MethodSource("files")
    void throughTheApi(byte[] file) throws Exception {
        assertThat(importing(file).counts()).containsExactly(5, 0, 0);
        assertSampleMembers();
    }

    @ParameterizedTest
    @MethodSource("files")
    void throughThePage(byte[] file) throws Exception {
        Document preview = preview(file);
        assertThat(preview.select("#counts .badge:not(.warning)").eachText())
                .containsExactly("To create: 5", "To change: 0", "Left as they are: 0");
        assertThat(marks()).isEmpty();
        confirm(preview);
        assertSampleMembers();
    }

    private static Named<byte[]> text(String name, String text) {
        return named(name, text.getBytes(UTF_8));
    }

    private static String reversed(String line) {
        List<String> cells = Arrays.asList(line.split(",", -1));
        Collections.reverse(cells);
        return String.join(",", cells);
    }

    private static byte[] mixedEncodings() {
        byte[] bytes = BRAZILIAN.replace("Aço;", "A?o;").getBytes(UTF_8);
        bytes[new String(bytes, WINDOWS).indexOf('?')] = (byte) 0xE7;
        return bytes;
    }
}
