package tirante.app.spreadsheet.table;

import static tirante.app.spreadsheet.table.XlsxParts.attribute;

import java.io.IOException;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import tirante.app.web.RefusedException;
import tirante.engine.text.InvalidInputException;
import tirante.engine.text.Message;

/**
 * The visible sheets of an XLSX workbook, as the values that were last computed. Formulas are never parsed, and an empty
 * text that one gave is told from a formula that has no value yet.
 */
final class XlsxFile extends TableFile {
    private static final Pattern LITERALS = Pattern.compile("\"[^\"]*\"|\\[[^\\]]*]|\\\\.");
    private static final Pattern DAY_OR_YEAR = Pattern.compile("[dy]|mmm", Pattern.CASE_INSENSITIVE);
    private static final Pattern WORKBOOK = Pattern.compile("(?i)(?:.*/)?workbook\\d*\\.xml");
    private static final Set<String> BUILT_IN_DATES = Set.of("14", "15", "16", "17", "22");

    private final XlsxParts parts;
    private final Map<String, String> partsBySheet = new LinkedHashMap<>();
    private final List<String> sharedStrings = new ArrayList<>();
    private final List<Boolean> dateStyles = new ArrayList<>();
    private LocalDate dayZero = LocalDate.of(1899, 12, 30);

    XlsxFile(byte[] content) {
        this.parts = new XlsxParts(content);
        guarded(() -> readWorkbook(ZipBombGuard.parts(content)));
        if (partsBySheet.isEmpty()) {
            throw unreadable("damaged");
        }
    }

    @Override
    public List<String> sheets() {
        return List.copyOf(partsBySheet.keySet());
    }

    @Override
    public Message description() {
        return Message.of("spreadsheet.format.xlsx");
    }

    @Override
    public boolean isDelimited() {
        return false;
    }

    @Override
    void scan(int sheet, Predicate<Row> reader) {
        int[] number = {0};
        guarded(() -> parts.read(List.copyOf(partsBySheet.values()).get(sheet), element -> {
            if (!element.getLocalName().equals("row")) {
                return true;
            }
            String stated = attribute(element, "r");
            number[0] = stated.isEmpty() ? number[0] + 1 : Integer.parseInt(stated);
            return reader.test(Row.of(number[0], cells(element)));
        }));
    }

    private void readWorkbook(List<String> present) throws IOException, XMLStreamException {
        String main =
                present.stream().filter(WORKBOOK.asMatchPredicate()).findFirst().orElseThrow();
        Map<String, String> linked = new HashMap<>();
        for (XlsxParts.Link link : parts.linksOf(main)) {
            linked.put(link.id(), link.part());
            // A workbook that a program wrote may link to parts that it does not have.
            boolean exists = present.stream().anyMatch(link.part()::equalsIgnoreCase);
            if (exists && link.type().equals("sharedStrings")) {
                parts.read(
                        link.part(),
                        element ->
                                !element.getLocalName().equals("si") || sharedStrings.add(XlsxParts.richText(element)));
            } else if (exists && link.type().equals("styles")) {
                readStyles(link.part());
            }
        }
        parts.read(main, element -> {
            if (Set.of("1", "true").contains(attribute(element, "date1904"))) {
                dayZero = LocalDate.of(1904, 1, 1);
            }
            if (element.getLocalName().equals("sheet") && Set.of("", "visible").contains(attribute(element, "state"))) {
                partsBySheet.put(
                        attribute(element, "name"), Objects.requireNonNull(linked.get(attribute(element, "id"))));
            }
            return partsBySheet.size() < FileLimits.SHEETS;
        });
    }

    private void readStyles(String part) throws IOException, XMLStreamException {
        Set<String> dateFormats = new HashSet<>(BUILT_IN_DATES);
        parts.read(part, element -> {
            if (DAY_OR_YEAR
                    .matcher(LITERALS.matcher(attribute(element, "formatCode")).replaceAll(""))
                    .find()) {
                dateFormats.add(attribute(element, "numFmtId"));
            }
            if (!element.getLocalName().equals("cellXfs")) {
                return true;
            }
            while (XlsxParts.nextIn(element, "cellXfs")) {
                if (element.getLocalName().equals("xf")) {
                    dateStyles.add(dateFormats.contains(attribute(element, "numFmtId")));
                }
            }
            return false;
        });
    }

    private List<Cell> cells(XMLStreamReader xml) throws XMLStreamException {
        List<Cell> cells = new ArrayList<>();
        int column = -1;
        while (XlsxParts.nextIn(xml, "row")) {
            if (xml.getLocalName().equals("c")) {
                String address = attribute(xml, "r");
                column = address.isEmpty() ? column + 1 : columnOf(address);
                Cell cell = cell(xml);
                if (!cell.isBlank()) {
                    if (column >= FileLimits.COLUMNS) {
                        throw FileLimits.exceeded("columns", FileLimits.COLUMNS);
                    }
                    cells.addAll(Collections.nCopies(Math.max(0, column + 1 - cells.size()), Cell.BLANK));
                    cells.set(column, cell);
                }
            }
        }
        return cells;
    }

    private static int columnOf(String address) {
        return address.chars()
                        .filter(Character::isLetter)
                        .reduce(0, (sum, letter) -> 26 * sum + Character.toUpperCase(letter) - 'A' + 1)
                - 1;
    }

    private Cell cell(XMLStreamReader xml) throws XMLStreamException {
        String type = attribute(xml, "t");
        String style = attribute(xml, "s");
        String formula = null;
        String value = null;
        while (XlsxParts.nextIn(xml, "c")) {
            switch (xml.getLocalName()) {
                case "f" -> formula = xml.getElementText();
                case "v" -> value = xml.getElementText();
                case "is" -> value = XlsxParts.richText(xml);
                default -> {}
            }
        }
        if (value == null || (value.isEmpty() && !type.equals("str"))) {
            return formula == null ? Cell.BLANK : new Cell(Cell.Kind.BROKEN, Cell.tidy("=" + formula));
        }
        return switch (type) {
            case "s" -> Cell.of(XlsxText.unescaped(sharedStrings.get(Integer.parseInt(value.strip()))));
            case "str", "inlineStr" -> Cell.of(XlsxText.unescaped(value));
            case "b" -> Cell.of(Boolean.toString(value.equals("1") || value.equals("true")));
            case "e" -> new Cell(Cell.Kind.BROKEN, Cell.tidy(value));
            case "d" -> new Cell(Cell.Kind.DATE, Cell.tidy(value.replaceFirst("T.*", "")));
            default -> number(Double.parseDouble(value), style.isEmpty() ? 0 : Integer.parseInt(style));
        };
    }

    /** The number goes through a double, since Excel stores 6.35 as 6.3499999999999996. */
    private Cell number(double value, int style) {
        return style < dateStyles.size() && dateStyles.get(style)
                ? new Cell(Cell.Kind.DATE, dayZero.plusDays((int) value).toString())
                : new Cell(
                        Cell.Kind.NUMBER,
                        BigDecimal.valueOf(value).stripTrailingZeros().toPlainString());
    }

    /** Reports any failure as a damaged file, since a broken part can fail in many ways. */
    private static void guarded(Reading reading) {
        try {
            reading.run();
        } catch (RefusedException | InvalidInputException ours) {
            throw ours;
        } catch (IOException | XMLStreamException | RuntimeException damaged) {
            throw unreadable("damaged");
        }
    }

    private interface Reading {
        void run() throws IOException, XMLStreamException;
    }
}
