package tirante.app.spreadsheet.column;

import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import tirante.app.spreadsheet.table.Cell;
import tirante.engine.member.connection.BoltSize;
import tirante.engine.text.Language;
import tirante.engine.text.Message;
import tirante.engine.text.TypedNumber;
import tirante.engine.text.TypedUnit;
import tirante.engine.text.Typography;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.DoubleNode;
import tools.jackson.databind.node.StringNode;

/** Reads a bolt's size, also after a spreadsheet has turned it into a date or a decimal. */
final class BoltCell {
    private static final List<String> MONTHS = List.of(
            "jan", "feb fev", "mar", "apr abr", "may mai", "jun", "jul", "aug ago", "sep set", "oct out", "nov",
            "dec dez");
    private static final String PART = "(\\d{1,2}|[a-z]{3})[a-z]*\\.?";
    private static final String BETWEEN = "(?:[ ./-]| de )";
    private static final String TIME = "(?:[ t]00?:00(?::00)?)?";
    private static final Pattern DATE =
            Pattern.compile(PART + BETWEEN + PART + "(?:" + BETWEEN + "(\\d\\d|\\d{4}))?" + TIME);
    private static final Pattern ISO_DATE = Pattern.compile("(\\d{4})-(\\d\\d)-(\\d\\d)" + TIME);
    private static final Pattern DIAMETER_SIGN = Pattern.compile("^[Øø⌀Φφ] ?");
    private static final Pattern INCH_MARK = Pattern.compile("(?i)(?<=\\d) ?(?:\"|in|pol)\\.?$");
    private static final Pattern DECIMAL = Pattern.compile("\\d{1,2}(?:[.,]\\d+)?");
    private static final Pattern DAY_COUNT = Pattern.compile("[3-6]\\d{4}");
    /** A dash counts bolts only between blanks and from two on, since 1-1/4 and 1 - 1/4 are a size. */
    private static final Pattern COUNTED =
            Pattern.compile("(?:([1-9]\\d?) ?(?:[xX×] ?|(?=[ØøΦφ⌀M]\\D?\\d))|([2-9]|[1-9]\\d) - )(.*[M/\"ØøΦφ⌀].*)");

    private static final Pattern GRADED =
            Pattern.compile("(.+?),? (?:- )?((?:ASTM )?A ?(?:307|325|490)|4\\.6|8\\.8|10\\.9)");
    private static final Set<Integer> DENOMINATORS = Set.of(2, 4, 8, 16);
    private static final double INCH = 25.4;

    /** Day and month in either order, and the last two digits of the year, or -1. */
    private record Date(int one, int other, int year) {}

    private BoltCell() {}

    /** Takes apart a cell that also has the count or the grade, as {@code 4 x 3/4" A325} and {@code 3M16} do. */
    static Map<Column, Cell> parts(Cell cell) {
        Map<Column, Cell> parts = new EnumMap<>(Map.of(Column.BOLT, cell));
        String text = Typography.plain(cell.excerpt());
        Matcher graded = GRADED.matcher(text);
        if (graded.matches()) {
            parts.put(Column.BOLT, Cell.of(graded.group(1)));
            parts.put(Column.GRADE, Cell.of(graded.group(2)));
        }
        Matcher counted = COUNTED.matcher(graded.matches() ? graded.group(1) : text);
        if (counted.matches()) {
            parts.put(Column.BOLT, Cell.of(counted.group(3)));
            parts.put(
                    Column.BOLT_COUNT,
                    new Cell(Cell.Kind.NUMBER, Objects.requireNonNullElse(counted.group(1), counted.group(2))));
        }
        return parts;
    }

    /** Returns the size as the member document writes it. {@code recovered} is told when it was taken out of a date. */
    static JsonNode read(Cell cell, TypedUnit ofColumn, Consumer<Message> recovered) {
        String typed = DIAMETER_SIGN.matcher(Typography.plain(cell.excerpt())).replaceAll("");
        String text = INCH_MARK.matcher(typed).replaceAll("");
        Optional<BoltSize> size = size(text, text.equals(typed) ? ofColumn : TypedUnit.INCH);
        if (size.isPresent()) {
            return node(size.get());
        }
        Optional<Date> date = date(text);
        if (date.isEmpty() && !DAY_COUNT.matcher(text).matches()) {
            throw BadCellException.of("bolt", cell.excerpt());
        }
        BoltSize certain =
                date.flatMap(BoltCell::fraction).orElseThrow(() -> BadCellException.of("bolt-date", cell.excerpt()));
        recovered.accept(Message.of("spreadsheet.note.bolt-date", cell.excerpt(), certain.label()));
        return node(certain);
    }

    /** With its inch mark, a size is safe from being taken for a date. */
    static String write(JsonNode size, Language language) {
        return size.isNumber()
                ? TypedNumber.write(size.doubleValue(), language)
                : BoltSize.parse(size.asString()).map(BoltSize::label).orElse(size.asString());
    }

    static boolean looksLikeDate(String text) {
        return date(text).isPresent();
    }

    private static JsonNode node(BoltSize size) {
        return size.inch() || size.diameter() % 1 == 0
                ? StringNode.valueOf(size.name())
                : DoubleNode.valueOf(size.diameter());
    }

    /** No bolt is under 6 mm or over 2.5 inches, so a bare 0.75 or 19 needs no unit. */
    private static Optional<BoltSize> size(String text, TypedUnit unit) {
        if (!DECIMAL.matcher(text).matches()) {
            return BoltSize.parse(text).filter(size -> size.inch() || unit != TypedUnit.INCH);
        }
        double value = Double.parseDouble(text.replace(',', '.'));
        Optional<BoltSize> inches = BoltSize.INCH_SERIES.stream()
                .filter(size -> Math.abs(size.diameter() - value * INCH) < 1e-6)
                .findFirst();
        if (unit == TypedUnit.INCH) {
            return inches;
        }
        return unit.convertsTo(TypedUnit.MM)
                ? BoltSize.metric(unit.convert(value, TypedUnit.MM))
                : BoltSize.metric(value).or(() -> inches);
    }

    private static Optional<Date> date(String text) {
        String lower = text.toLowerCase(Locale.ROOT);
        Matcher iso = ISO_DATE.matcher(lower);
        if (iso.matches()) {
            return Optional.of(new Date(number(iso.group(2)), number(iso.group(3)), number(iso.group(1)) % 100));
        }
        Matcher date = DATE.matcher(lower);
        // 5/9 is a slip, but 05/09 and 5/9/26 are a spreadsheet's work.
        if (!date.matches()
                || lower.matches("[1-9]\\d?[ ./-][1-9]\\d?")
                || number(date.group(1)) < 1
                || number(date.group(2)) < 1) {
            return Optional.empty();
        }
        return Optional.of(new Date(
                number(date.group(1)),
                number(date.group(2)),
                date.group(3) == null ? -1 : number(date.group(3)) % 100));
    }

    private static int number(String digitsOrMonth) {
        return Character.isDigit(digitsOrMonth.charAt(0))
                ? Integer.parseInt(digitsOrMonth)
                : 1
                        + IntStream.range(0, MONTHS.size())
                                .filter(i -> MONTHS.get(i).contains(digitsOrMonth))
                                .findFirst()
                                .orElse(-1);
    }

    /**
     * 3/4 becomes 3 April or March 4, and only one order of the two numbers is a size. But a year such as 2004 may be
     * the end of 2-1/4, and then nothing is certain.
     */
    private static Optional<BoltSize> fraction(Date date) {
        int numerator = Math.min(date.one(), date.other());
        int denominator = Math.max(date.one(), date.other());
        return DENOMINATORS.contains(date.year()) || numerator % 2 == 0
                ? Optional.empty()
                : BoltSize.parse(numerator + "/" + denominator);
    }
}
