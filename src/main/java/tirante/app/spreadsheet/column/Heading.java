package tirante.app.spreadsheet.column;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import tirante.app.spreadsheet.table.Row;
import tirante.engine.member.load.CaseNames;
import tirante.engine.text.TypedUnit;
import tirante.engine.text.Typography;

/**
 * A column's heading taken apart.
 *
 * @param name has no unit, case, accents or punctuation
 * @param unit is as it was written, or empty
 */
record Heading(String name, String unit) {
    /** A column that a name can stand for. Of two that hold marks, the lower rank is taken. */
    record Meaning(Column column, int rank) {}

    /** The rank of a name such as "Element", which heads the marks only when no better one does. */
    static final int PERHAPS_MARK = 2;

    private static final int LONGEST = 80;
    private static final Pattern BRACKETED = Pattern.compile("(.*)[(\\[]([^()\\[\\]]*)[)\\]][ :*]*");
    private static final Pattern TRAILING = Pattern.compile("(.+?)(?: in | em |[ _,/-]+)([^ _,/-]+(?:[/-]c?m2?)?)");
    private static final Pattern BAR_NODE_CASE =
            Pattern.compile("(?:barra|bar|member|membro)(?:no|node|ponto|point|posicao|position)m?(?:caso|case)");
    private static final Pattern NUMBER_SIGN = Pattern.compile("[Nn]\\.? ?[°º]\\.?|#");
    private static final String ROW_NUMBER = "rownumber";
    private static final Map<String, Meaning> MEANINGS = meanings();

    static Heading of(String text) {
        if (NUMBER_SIGN.matcher(text).matches()) {
            return new Heading(ROW_NUMBER, "");
        }
        String plain = text.length() > LONGEST ? "" : Typography.plain(text);
        Matcher bracketed = BRACKETED.matcher(plain);
        if (bracketed.matches()) {
            return new Heading(
                    CellWords.bare(bracketed.group(1)), bracketed.group(2).strip());
        }
        String name = CellWords.bare(plain);
        Matcher trailing = TRAILING.matcher(plain);
        return !MEANINGS.containsKey(name)
                        && trailing.matches()
                        && TypedUnit.of(trailing.group(2)).isPresent()
                ? new Heading(CellWords.bare(trailing.group(1)), trailing.group(2))
                : new Heading(name, "");
    }

    /** Returns a heading as it was written, without its unit. */
    static String withoutUnit(String text) {
        String unit = of(text).unit();
        int at = text.lastIndexOf(unit);
        return TypedUnit.of(unit).isEmpty() || at < 1
                ? text
                : text.substring(0, at).replaceFirst("(?: in | em |[ _,/(（\\[-]+)$", "");
    }

    /** Counts the different columns that a row names. */
    static int knownIn(Row row) {
        return (int) row.cells().stream()
                .filter(cell -> !cell.isBlank())
                .flatMap(cell -> of(cell.text()).meaning().stream())
                .map(Meaning::column)
                .distinct()
                .count();
    }

    Optional<Meaning> meaning() {
        return isBarNodeCase() ? Optional.of(new Meaning(Column.MARK, 1)) : Optional.ofNullable(MEANINGS.get(name));
    }

    boolean isKnown() {
        return meaning().isPresent() || caseColumn().isPresent();
    }

    boolean hasForceUnit() {
        return TypedUnit.of(unit).filter(TypedUnit.KN::convertsTo).isPresent();
    }

    /** SAF says in this column whether a row is of a load case or of a combination, and has a column for each name. */
    boolean isOfSaf() {
        return name.equals("resultfor");
    }

    /** Whether the name gives way to any other for the same column, as "Nk" does to "Nsd". */
    boolean isWeak() {
        return CellWords.means(name, "weak-heading");
    }

    boolean isRowNumber() {
        return name.equals(ROW_NUMBER);
    }

    /** Returns what the column holds if it is named after a load case or a combination. */
    Optional<Column> caseColumn() {
        if (!hasForceUnit() && (TypedUnit.of(unit).isPresent() || unit.contains("/"))) {
            return Optional.empty();
        }
        if (CaseNames.isServiceCombination(name)) {
            return Optional.of(Column.IGNORE);
        }
        return CaseNames.isCombination(name)
                ? Optional.of(Column.COMBINED_FORCE)
                : CaseNames.category(name).map(any -> Column.CASE_FORCE);
    }

    /** Robot writes the bar, the node and the load case in one cell. */
    boolean isBarNodeCase() {
        return BAR_NODE_CASE.matcher(name).matches();
    }

    private static Map<String, Meaning> meanings() {
        Map<String, Meaning> meanings = new HashMap<>();
        BiConsumer<String, Meaning> add = (name, meaning) -> {
            if (meanings.computeIfAbsent(name, any -> meaning).column() != meaning.column()) {
                throw new IllegalStateException("Two columns are called " + name);
            }
        };
        for (Column column : Column.values()) {
            CellWords.inBothLanguages(column.label().key()).forEach(name -> add.accept(name, new Meaning(column, 0)));
            add.accept(CellWords.bare(column.key()), new Meaning(column, 0));
            CellWords.inBothLanguages("spreadsheet.also." + column.key())
                    .forEach(name -> add.accept(name, new Meaning(column, 1)));
        }
        CellWords.inBothLanguages("spreadsheet.perhaps-mark")
                .forEach(name -> add.accept(name, new Meaning(Column.MARK, PERHAPS_MARK)));
        add.accept(ROW_NUMBER, new Meaning(Column.MARK, PERHAPS_MARK + 1));
        for (ResultColumn result : ResultColumn.values()) {
            CellWords.inBothLanguages(result.label().key())
                    .forEach(name -> add.accept(name, new Meaning(Column.IGNORE, 0)));
        }
        return meanings;
    }
}
