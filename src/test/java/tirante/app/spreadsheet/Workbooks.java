package tirante.app.spreadsheet;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;

/** XLSX files for tests. */
final class Workbooks {
    private Workbooks() {}

    static byte[] of(Consumer<Workbook> filling) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (Workbook workbook = new Workbook(bytes, "Test", "1.0")) {
            filling.accept(workbook);
        }
        return bytes.toByteArray();
    }

    /** The least that the format allows, as small programs write it. */
    static byte[] bare(List<List<String>> rows) throws IOException {
        String cells = rows.stream()
                .map(row -> row.stream()
                        .map("<c t='inlineStr'><is><t>%s</t></is></c>"::formatted)
                        .collect(Collectors.joining("", "<row>", "</row>")))
                .collect(Collectors.joining());
        return ofRows(cells);
    }

    /** Wraps the XML of a sheet's rows. */
    static byte[] ofRows(String cells) throws IOException {
        String schemas = "http://schemas.openxmlformats.org/";
        String relationships = schemas + "officeDocument/2006/relationships";
        Map<String, String> parts = Map.of(
                "[Content_Types].xml",
                "<Types xmlns='" + schemas + "package/2006/content-types'><Override PartName='/xl/workbook.xml'"
                        + " ContentType='application/vnd.openxmlformats-officedocument.spreadsheetml.sheet.main+xml'/></Types>",
                "xl/workbook.xml",
                "<workbook xmlns:r='" + relationships
                        + "'><sheets><sheet name='List' sheetId='1' r:id='rId1'/></sheets></workbook>",
                "xl/_rels/workbook.xml.rels",
                "<Relationships><Relationship Id='rId1' Type='" + relationships
                        + "/worksheet' Target='worksheets/sheet1.xml'/></Relationships>",
                "xl/worksheets/sheet1.xml",
                "<worksheet><sheetData>" + cells + "</sheetData></worksheet>");
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
            for (Map.Entry<String, String> part : parts.entrySet()) {
                zip.putNextEntry(new ZipEntry(part.getKey()));
                zip.write(part.getValue().getBytes(StandardCharsets.UTF_8));
            }
        }
        return bytes.toByteArray();
    }

    /** As Excel would open the text: what looks like a number becomes one. */
    static Worksheet fill(Worksheet sheet, String text, CSVFormat format) {
        try (CSVParser parser = CSVParser.parse(text, format)) {
            for (CSVRecord row : parser) {
                for (int i = 0; i < row.size(); i++) {
                    int number = (int) row.getRecordNumber() - 1;
                    if (row.get(i).matches("-?[\\d.]+")) {
                        sheet.value(number, i, Double.valueOf(row.get(i)));
                    } else if (!row.get(i).isEmpty()) {
                        sheet.value(number, i, row.get(i));
                    }
                }
            }
            return sheet;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
