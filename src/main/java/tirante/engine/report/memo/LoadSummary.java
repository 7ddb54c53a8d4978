package tirante.engine.report.memo;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import tirante.engine.formula.Printing;
import tirante.engine.formula.Quantity;
import tirante.engine.formula.Term;
import tirante.engine.member.Member;
import tirante.engine.member.load.Action;
import tirante.engine.member.load.Demand;
import tirante.engine.nbr8800.Calculation;
import tirante.engine.nbr8800.edition.Edition;
import tirante.engine.nbr8800.edition.LoadFactors;
import tirante.engine.report.html.Markup;
import tirante.engine.report.math.Digits;
import tirante.engine.sheet.Item;
import tirante.engine.sheet.Part;
import tirante.engine.text.Decimals;
import tirante.engine.text.Language;
import tirante.engine.text.Message;

/**
 * The load cases of a memo's members, gathered from their actions by name and category, with the combinations that
 * their sheets form and each member's force in each case.
 */
final class LoadSummary {
    private static final int CASES_IN_A_TABLE = 8;
    private static final Set<String> ACTION_SYMBOLS = Set.of("permanent-action", "variable-action");

    private final Printing printing;
    private final Language language;
    private final Map<LoadCase, Column> cases = new LinkedHashMap<>();
    private final Set<String> labels = new HashSet<>();
    private final Map<String, Integer> combinations = new HashMap<>();

    /** The rows of each table of forces. */
    private final Map<Integer, List<Forces>> tables = new TreeMap<>();

    private int givenForces;

    /** The {@code repeat} tells apart the actions of one member that are otherwise alike. */
    private record LoadCase(
            @Nullable String name,
            Action.Category category,
            double gamma,
            @Nullable String group,
            int repeat) {}

    private record Column(int number, String label) {}

    private record Forces(String mark, Map<Integer, String> byColumn) {}

    LoadSummary(Printing printing) {
        this.printing = printing;
        this.language = printing.language();
    }

    void add(String mark, Calculation calculation) {
        Member member = calculation.member();
        if (!(member.demand() instanceof Demand.Actions demand)) {
            givenForces += member.demand() == null ? 0 : 1;
            return;
        }
        List<Column> columns = columnsOf(demand, Edition.of(member.rules()).loads());
        Map<Integer, Forces> rows = new HashMap<>();
        Set<String> formed = new HashSet<>();
        List<Item> items = calculation.sheet().parts().stream()
                .filter(part -> part.topic() == Part.Topic.FORCE)
                .flatMap(part -> part.items().stream())
                .toList();
        for (Item item : items) {
            if (item instanceof Item.Value value && isAction(value.variable())) {
                int column = columns.get(value.variable().symbol().index() - 1).number;
                Forces row =
                        rows.computeIfAbsent(column / CASES_IN_A_TABLE, unused -> new Forces(mark, new HashMap<>()));
                row.byColumn.put(
                        column, new Digits(printing).number(value.variable().value(), Quantity.FORCE, 0));
            } else if (item instanceof Item.Step step && hasAction(step.formula())) {
                formed.add(spell(step.formula(), columns));
            }
        }
        rows.forEach((table, row) ->
                tables.computeIfAbsent(table, unused -> new ArrayList<>()).add(row));
        formed.forEach(combination -> combinations.merge(combination, 1, Integer::sum));
    }

    Markup write() {
        Markup out = new Markup();
        if (givenForces > 0 || cases.isEmpty()) {
            out.element("p", "prose", givenForces > 0 ? text("loads.given", givenForces) : text("loads.none"));
        }
        if (!cases.isEmpty()) {
            writeCases(out.element("h3", text("memo.cases")));
            writeCombinations(out.element("h3", text("memo.combinations")));
            out.element("h3", text("memo.forces"));
            List<Column> columns = List.copyOf(cases.values());
            tables.forEach((table, rows) -> writeForces(
                    out,
                    columns.subList(table * CASES_IN_A_TABLE, Math.min(columns.size(), (table + 1) * CASES_IN_A_TABLE)),
                    rows));
        }
        return out;
    }

    private List<Column> columnsOf(Demand.Actions demand, LoadFactors factors) {
        Map<LoadCase, Integer> seen = new HashMap<>();
        List<Column> columns = new ArrayList<>();
        for (Action action : demand.actions()) {
            double gamma = Objects.requireNonNullElse(
                    action.gamma(), factors.gamma(action.category(), Demand.Combination.NORMAL));
            int repeat = seen.merge(
                    new LoadCase(action.name(), action.category(), gamma, action.group(), 0), 1, Integer::sum);
            LoadCase loadCase = new LoadCase(action.name(), action.category(), gamma, action.group(), repeat);
            columns.add(cases.computeIfAbsent(loadCase, unused -> new Column(cases.size(), freeLabel(loadCase))));
        }
        return columns;
    }

    /** Two cases of one name, such as a wind under two factors, must not read as one. */
    private String freeLabel(LoadCase loadCase) {
        String name = Objects.requireNonNullElse(loadCase.name, printing.text(loadCase.category.label()));
        String label = name;
        for (int number = 2; !labels.add(label); number++) {
            label = name + " (" + number + ")";
        }
        return label;
    }

    private static boolean isAction(Term term) {
        return term instanceof Term.Variable variable
                && ACTION_SYMBOLS.contains(variable.symbol().id());
    }

    private static boolean hasAction(Term term) {
        return term instanceof Term.Operation operation
                ? operation.operands().stream().anyMatch(LoadSummary::hasAction)
                : isAction(term);
    }

    /** Spells a sum of products with the factors as numbers and the actions by name. */
    private String spell(Term term, List<Column> columns) {
        if (term instanceof Term.Operation operation) {
            return operation.operands().stream()
                    .map(operand -> spell(operand, columns))
                    .collect(Collectors.joining(operation.operator() == Term.Operator.PLUS ? " + " : " × "));
        }
        return isAction(term) ? columns.get(((Term.Variable) term).symbol().index() - 1).label : factor(term.value());
    }

    private void writeCases(Markup out) {
        MemoTables.begin(out, language, "cases", "case", "category", "gamma", "psi", "exclusive");
        cases.forEach((loadCase, column) -> {
            Action.Category category = loadCase.category;
            boolean accompanies = !category.permanent() && category != Action.Category.EXCEPTIONAL;
            MemoTables.row(out, column.label)
                    .element("td", printing.text(category.label()))
                    .element("td", "number", factor(loadCase.gamma))
                    .element("td", "number", accompanies ? factor(LoadFactors.psi0(category)) : "–")
                    .element("td", Objects.requireNonNullElse(loadCase.group, "–"))
                    .close();
        });
        MemoTables.end(out);
        out.element("p", "table-note", text("loads.cases.note"));
    }

    private void writeCombinations(Markup out) {
        MemoTables.begin(out, language, "combinations", "combination", "members");
        new TreeMap<>(combinations)
                .forEach((combination, members) -> MemoTables.row(out, combination)
                        .element("td", "number", Integer.toString(members))
                        .close());
        MemoTables.end(out);
        out.element("p", "table-note", text("loads.combinations.note"));
    }

    private void writeForces(Markup out, List<Column> columns, List<Forces> rows) {
        MemoTables.openHead(out, language, "forces");
        MemoTables.column(out, text("column.mark"), false);
        columns.forEach(column -> MemoTables.column(out, column.label, true));
        MemoTables.openBody(out);
        for (Forces row : rows) {
            MemoTables.row(out, row.mark);
            for (Column column : columns) {
                out.element("td", "number", row.byColumn.getOrDefault(column.number, "–"));
            }
            out.close();
        }
        MemoTables.end(out);
    }

    private String factor(double value) {
        return Decimals.between(value, 2, 4, language);
    }

    private String text(String key, Object... arguments) {
        return printing.text(Message.of("report." + key, arguments));
    }
}
