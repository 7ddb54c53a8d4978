package tirante.engine.truss.sap;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import tirante.engine.member.Limits;
import tirante.engine.member.load.Action;
import tirante.engine.member.load.CaseNames;
import tirante.engine.text.Typography;
import tirante.engine.truss.PlaneVector;
import tirante.engine.truss.TrussCase;
import tirante.engine.truss.TrussLimits;

/** Turns a model's load patterns into load cases, whose categories SAP2000 does not quite give. */
final class SapPatterns {
    /** Bounds the patterns that a model names, since only those with loads count as cases. */
    static final int MOST_DEFINED = 5 * TrussLimits.CASES;

    private static final String REVERSED = " (−)";

    /** Loads that add up to less than this many kN upwards are level but for rounding. */
    private static final double TRACE = 1e-6;

    private final SapTables tables;
    private final SapNotes notes;
    private final List<SapRow> definitions = new ArrayList<>();
    private final Map<String, String> types = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);

    SapPatterns(SapTables tables, SapNotes notes) {
        this.tables = tables;
        this.notes = notes;
        // Before version 12 the patterns were in the second table, which now holds the analysis cases.
        for (String table : List.of("LOAD PATTERN DEFINITIONS", "LOAD CASE DEFINITIONS")) {
            for (SapRow row : tables.rows(table)) {
                if (!row.has("Case") && types.putIfAbsent(row.pattern(), row.word("DesignType", "")) == null) {
                    definitions.add(row);
                }
                if (definitions.size() > MOST_DEFINED) {
                    throw SapLoads.tooManyPatterns();
                }
            }
        }
    }

    List<SapRow> definitions() {
        return definitions;
    }

    List<TrussCase> cases(Map<String, Map<String, PlaneVector>> loads) {
        Set<String> winds = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
        loads.forEach((name, byJoint) -> {
            if (category(name, byJoint) == Action.Category.WIND) {
                winds.add(name);
            }
        });
        SapSums sums = new SapSums(tables, loads.keySet(), notes);
        boolean windsAdd = sums.addsTwoOf(winds);
        List<TrussCase> cases = new ArrayList<>();
        loads.forEach((name, byJoint) -> {
            Action.Category category = category(name, byJoint);
            notes.about(name, "category", category.label());
            byJoint.replaceAll((joint, load) -> load.rounded());
            String group = winds.contains(name) && !windsAdd ? CaseNames.WIND_GROUP : null;
            if (category.permanent() || !sums.reverses(name)) {
                cases.add(new TrussCase(name, category, null, group, byJoint));
                return;
            }
            String either = Objects.requireNonNullElse(group, name);
            Map<String, PlaneVector> opposite = new LinkedHashMap<>(byJoint);
            opposite.replaceAll((joint, load) -> load.times(-1).rounded());
            cases.add(new TrussCase(name, category, null, either, byJoint));
            cases.add(new TrussCase(name + REVERSED, category, null, either, opposite));
            notes.about(name, "reversed", REVERSED.strip());
        });
        if (winds.size() > 1) {
            winds.forEach(name -> notes.about(name, windsAdd ? "winds-add" : "winds-apart"));
        }
        for (SapRow row : definitions) {
            if (!row.word("AutoLoad", "NONE").equals("NONE")) {
                notes.about(row.pattern(), "automatic");
            } else if (!loads.containsKey(row.pattern()) && row.number("SelfWtMult", 0) == 0) {
                notes.about(row.pattern(), "empty-patterns");
            }
        }
        return cases;
    }

    /**
     * A new pattern is of type Dead until someone changes it, and a wind taken as permanent would always be there to
     * relieve the weight. So a name that says otherwise wins over that type, and so do loads that lift the truss. What
     * is unknown is variable, which is safe.
     */
    private Action.Category category(String pattern, Map<String, PlaneVector> loads) {
        String type = types.getOrDefault(pattern, "");
        if (!type.isEmpty() && !type.contains("DEAD") && !type.equals("OTHER")) {
            return type.startsWith("WIND") ? Action.Category.WIND : Action.Category.ROOF;
        }
        List<Action.Category> named =
                CaseNames.categoriesWithin(Typography.abbreviated(pattern, Limits.NAME_CHARACTERS));
        if (named.contains(Action.Category.WIND)) {
            return Action.Category.WIND;
        }
        boolean lifts = loads.values().stream().mapToDouble(PlaneVector::y).sum() > TRACE;
        boolean weight = type.contains("DEAD") || !named.isEmpty();
        return named.stream()
                .filter(category -> !category.permanent())
                .findFirst()
                .orElse(!weight ? Action.Category.ROOF : lifts ? Action.Category.WIND : Action.Category.GENERAL);
    }
}
