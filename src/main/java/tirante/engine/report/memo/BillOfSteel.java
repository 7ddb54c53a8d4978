package tirante.engine.report.memo;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import tirante.engine.formula.Units;
import tirante.engine.member.material.Material;
import tirante.engine.nbr8800.Calculation;
import tirante.engine.report.html.Markup;
import tirante.engine.section.Profile;
import tirante.engine.text.Decimals;
import tirante.engine.text.Language;
import tirante.engine.text.Message;

/** The length and mass of members, added up by section and steel. Plates, bolts and welds are not counted. */
public final class BillOfSteel {
    private static final Pattern NUMBER = Pattern.compile("(?<![\\d.,])\\d{1,5}");

    private final Map<List<String>, Row> rows = new HashMap<>();

    /**
     * The members of one section and steel.
     *
     * @param piecesWithoutLength those of the pieces that add nothing to the length and the mass
     * @param length in m
     * @param mass in kg
     */
    public record Row(String section, String steel, long pieces, long piecesWithoutLength, double length, double mass) {

        private Row plus(Row other) {
            return new Row(
                    section,
                    steel,
                    pieces + other.pieces,
                    piecesWithoutLength + other.piecesWithoutLength,
                    length + other.length,
                    mass + other.mass);
        }
    }

    /** Returns the catalogue's name, or the strengths of the user's own steel. */
    public static String steelName(Material steel, Language language) {
        return steel.name() != null
                ? steel.name()
                : Message.of("report.own-steel", steel.fy(), steel.fu()).in(language);
    }

    public void add(Calculation calculation, int quantity, Language language) {
        Profile profile = calculation.profile();
        add(
                profile.name(language),
                steelName(calculation.steel(), language),
                profile.mass(),
                calculation.member().span().length(),
                quantity);
    }

    /** Adds a member as it is cut, so that a pair counts as two pieces of its component. */
    public void addComponents(Calculation calculation, int quantity, Language language) {
        Profile profile = calculation.profile();
        add(
                profile.componentName(language),
                steelName(calculation.steel(), language),
                profile.componentMass(),
                calculation.member().span().length(),
                quantity * profile.count());
    }

    /** Adds members whose {@code length} is in mm and whose {@code massPerMetre} is in kg/m. */
    public void add(String section, String steel, double massPerMetre, @Nullable Double length, int quantity) {
        double metres = length == null ? 0 : quantity * length / Units.METRE;
        add(new Row(section, steel, quantity, length == null ? quantity : 0, metres, metres * massPerMetre));
    }

    public void add(Row row) {
        rows.merge(List.of(row.section(), row.steel()), row, Row::plus);
    }

    /** Returns the rows by section, with CH 50 before CH 100, and then by steel. */
    public List<Row> rows() {
        return rows.values().stream()
                .sorted(Comparator.comparing((Row row) -> padded(row.section()))
                        .thenComparing(Row::section)
                        .thenComparing(Row::steel))
                .toList();
    }

    /** Returns the sum of all the rows, with the word for "total" in place of a section. */
    public Row total(Language language) {
        Row nothing = new Row(Message.of("report.total").in(language), "", 0, 0, 0, 0);
        return rows.values().stream().reduce(nothing, Row::plus);
    }

    /** Returns the bill, with a note on what it leaves out. */
    public Markup table(Language language) {
        Markup out = new Markup();
        MemoTables.begin(out, language, "bill", "section", "steel", "pieces", "length", "mass");
        for (Row row : rows()) {
            write(out.open("tr"), row, language);
        }
        Row total = total(language);
        write(out.open("tr", "total"), total, language);
        MemoTables.end(out);
        out.open("p", "table-note").text(Message.of("report.bill.note").in(language));
        if (total.piecesWithoutLength() > 0) {
            out.text(" ")
                    .text(Message.of("report.bill.without-length", total.piecesWithoutLength())
                            .in(language));
        }
        return out.close();
    }

    private static String padded(String section) {
        return NUMBER.matcher(section)
                .replaceAll(number -> "0".repeat(5 - number.group().length()) + number.group());
    }

    private static void write(Markup out, Row row, Language language) {
        boolean unknown = row.piecesWithoutLength() == row.pieces();
        String partial = row.piecesWithoutLength() > 0 ? "*" : "";
        out.open("th").attr("scope", "row").text(row.section()).close();
        out.element("td", row.steel())
                .element("td", "number", Long.toString(row.pieces()))
                .element("td", "number", (unknown ? "–" : Decimals.fixed(row.length(), 2, language)) + partial)
                .element("td", "number", (unknown ? "–" : Decimals.fixed(row.mass(), 1, language)) + partial)
                .close();
    }
}
