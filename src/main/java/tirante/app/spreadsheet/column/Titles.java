package tirante.app.spreadsheet.column;

import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import tirante.app.spreadsheet.table.Cell;
import tirante.app.spreadsheet.table.Row;
import tirante.engine.text.TypedUnit;
import tirante.engine.text.Typography;

/** What the lines above a heading say of the table's forces. What they say both ways counts as not said. */
public record Titles(String text) {
    private static final String FORCES = "(?:esforcos?|forcas?|valores|cargas?|acoes|solicitacoes)(?: \\w+){0,2} ";
    private static final Pattern CHARACTERISTIC =
            Pattern.compile(FORCES + "(?:caracteristic|nomina|de servico)|(?:sem|nao) (?:majora|pondera)|unfactored"
                    + "|(?:characteristic|nominal|service)(?: \\w+)? (?:force|load|value|action)");
    private static final Pattern DESIGN = Pattern.compile(
            FORCES + "de calculo|(?<!nao )majorad|\\bfactored|design(?: axial)? (?:force|value)|\\b(?:elu|uls)\\b");
    private static final Pattern SIGN_OR_SENSE = Pattern.compile(
            "(tracao|tension|tensile)|(compress)|(\\+|positiv)|(negativ|(?<=\\()-(?=\\))|(?<=(?:ao|on)[ :=]{0,3})-(?= ?(?:[/,;)]|$))|-(?= ?=))");
    private static final Pattern UNIT =
            Pattern.compile("(?:[(\\[]|\\b(?:em|in|unidades?:?|units?:?) )(\\p{L}+)(?![\\p{L}/.·]\\p{L})");

    static Titles of(List<Row> rows) {
        return new Titles(rows.stream()
                .map(row -> row.cells().stream().map(Cell::text).collect(Collectors.joining(" ")))
                .map(line -> Typography.plain(Typography.abbreviated(line, 500)).toLowerCase(Locale.ROOT))
                .collect(Collectors.joining("\n")));
    }

    public boolean sayCharacteristic() {
        return CHARACTERISTIC.matcher(text).find() && !DESIGN.matcher(text).find();
    }

    public boolean sayDesign() {
        return DESIGN.matcher(text).find() && !CHARACTERISTIC.matcher(text).find();
    }

    /** Reads a legend such as "tração (+) / compressão (-)", whose signs may also stand before their words. */
    public Optional<Boolean> tensionIsPositive() {
        Set<Boolean> readings = new HashSet<>();
        for (String line : text.split("\n", -1)) {
            List<MatchResult> words = SIGN_OR_SENSE.matcher(line).results().toList();
            for (int i = 0; words.size() % 2 == 0 && i < words.size(); i += 2) {
                List<MatchResult> pair = words.subList(i, i + 2);
                IntPredicate has = group -> pair.stream().anyMatch(word -> word.group(group) != null);
                if ((has.test(1) || has.test(2)) && (has.test(3) || has.test(4))) {
                    readings.add(has.test(1) == has.test(3));
                }
            }
        }
        return readings.size() == 1 ? readings.stream().findFirst() : Optional.empty();
    }

    Optional<TypedUnit> forceUnit() {
        List<TypedUnit> units = UNIT.matcher(text)
                .results()
                .flatMap(found -> TypedUnit.of(found.group(1)).stream())
                .filter(TypedUnit.KN::convertsTo)
                .distinct()
                .toList();
        return units.size() == 1 ? Optional.of(units.get(0)) : Optional.empty();
    }
}
