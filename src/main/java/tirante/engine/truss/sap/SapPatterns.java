package tirante.engine.truss.sap;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Stream;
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
        boolean windsAdd = readCombinations(winds);
        List<TrussCase> cases = new ArrayList<>();
        loads.forEach((name, byJoint) -> {
            Action.Category category = category(name, byJoint);
            notes.about(name, "category", category.label());
            byJoint.replaceAll((joint, load) -> load.rounded());
            String group = winds.contains(name) && !windsAdd ? CaseNames.WIND_GROUP : null;
            cases.add(new TrussCase(name, category, null, group, byJoint));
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
        boolean lifts = loads.values().stream().mapToDouble(PlaneVector::y).sum() > 0;
        boolean weight = type.contains("DEAD") || !named.isEmpty();
        return named.stream()
                .filter(category -> !category.permanent())
                .findFirst()
                .orElse(!weight ? Action.Category.ROOF : lifts ? Action.Category.WIND : Action.Category.GENERAL);
    }

    /** Notes the model's own sums of loads, which are left out, and returns whether any of them adds two winds. */
    private boolean readCombinations(Set<String> winds) {
        Map<String, Set<String>> windsOfCase = new HashMap<>();
        Set<String> cases = new HashSet<>();
        for (SapRow row : tables.rows("CASE - STATIC 1 - LOAD ASSIGNMENTS")) {
            String name = row.text("Case", "?");
            boolean pattern = row.word("LoadType", "LOAD").startsWith("LOAD");
            if (!cases.add(name) || !pattern || row.number("LoadSF", 1) != 1) {
                notes.about(name, "static-cases");
            }
            if (winds.contains(row.text("LoadName", ""))) {
                windsOfCase.computeIfAbsent(name, key -> new HashSet<>()).add(row.text("LoadName"));
            }
        }
        Set<String> envelopes = new HashSet<>();
        Map<String, Set<String>> windsOfSum = new HashMap<>();
        for (SapRow row : tables.rows("COMBINATION DEFINITIONS")) {
            String name = row.text("ComboName", "?");
            notes.about(name, "combinations");
            if (row.word("ComboType", "").startsWith("ENVE")) {
                envelopes.add(name);
            }
            String part = row.text("CaseName", "");
            Set<String> ofPart = windsOfCase.getOrDefault(part, winds.contains(part) ? Set.of(part) : Set.of());
            if (!envelopes.contains(name) && !ofPart.isEmpty()) {
                windsOfSum.computeIfAbsent(name, key -> new HashSet<>()).addAll(ofPart);
            }
        }
        return Stream.concat(windsOfCase.values().stream(), windsOfSum.values().stream())
                .anyMatch(together -> together.size() > 1);
    }
}
