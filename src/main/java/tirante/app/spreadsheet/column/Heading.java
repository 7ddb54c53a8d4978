package tirante.app.spreadsheet.column;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import tirante.app.spreadsheet.table.Row;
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

    private static final int LONGEST = 80;
    private static final Pattern BRACKETED = Pattern.compile("(.*)[(\\[]([^()\\[\\]]*)[)\\]][ :*]*");
    private static final Pattern TRAILING = Pattern.compile("(.+?)(?: in | em |[ _,/-]+)([^ _,/-]+(?:[/-]c?m2?)?)");
    private static final Pattern BAR_NODE_CASE =
            Pattern.compile("(?:barra|bar|member|membro)(?:no|node|ponto|point)m?(?:caso|case)");
    private static final Map<String, Meaning> MEANINGS = meanings();
    private static final Set<String> PERHAPS_GROUP = perhapsGroup();

    static Heading of(String text) {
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

    /** Whether it names the group in a table whose marks are in another column, as "Posição" does. */
    boolean isPerhapsGroup() {
        return PERHAPS_GROUP.contains(name);
    }

    /** Robot writes the bar, the node and the load case in one cell. */
    boolean isBarNodeCase() {
        return BAR_NODE_CASE.matcher(name).matches();
    }

    private static Set<String> perhapsGroup() {
        Set<String> names = new HashSet<>();
        CellWords.inBothLanguages("spreadsheet.perhaps-group").forEach(names::add);
        return names;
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
                .forEach(name -> add.accept(name, new Meaning(Column.MARK, 2)));
        for (ResultColumn result : ResultColumn.values()) {
            CellWords.inBothLanguages(result.label().key())
                    .forEach(name -> add.accept(name, new Meaning(Column.IGNORE, 0)));
        }
        return meanings;
    }
}
