package tirante.engine.truss.sap;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import tirante.engine.member.load.Action;
import tirante.engine.text.Typography;
import tirante.engine.truss.PlaneVector;
import tirante.engine.truss.TrussCase;
import tirante.engine.truss.TrussLimits;

/** Turns a model's load patterns into load cases, whose categories SAP2000 does not quite give. */
final class SapPatterns {
    /** Bounds the patterns that a model names, since only those with loads count as cases. */
    static final int MOST_DEFINED = 5 * TrussLimits.CASES;

    private static final String WINDS = "wind";
    private static final Pattern WIND_NAME = Pattern.compile("WIND|VENTO|VIENTO|^[VW][ _-]?(\\d+|[XY])\\b");
    private static final Pattern LIVE_NAME = Pattern.compile("LIVE|SOBRECARGA|ACIDENTAL|^(SCU?|LL|LR|Q)(\\d|_|\\b)");
    private static final Pattern DEAD_NAME = Pattern.compile("DEAD|PERM|PESO|^(CP|PP|S?DL|G)(\\d|_|\\b)");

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
        loads.keySet().stream()
                .filter(name -> category(name) == Action.Category.WIND)
                .forEach(winds::add);
        boolean windsAdd = readCombinations(winds);
        List<TrussCase> cases = new ArrayList<>();
        loads.forEach((name, byJoint) -> {
            notes.about(name, "category", category(name).label());
            byJoint.replaceAll((joint, load) -> load.rounded());
            cases.add(new TrussCase(
                    name, category(name), null, winds.contains(name) && !windsAdd ? WINDS : null, byJoint));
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
     * relieve the weight. So a name that says otherwise wins over that type. What is unknown is variable, which is safe.
     */
    private Action.Category category(String pattern) {
        String type = types.getOrDefault(pattern, "");
        String name = Typography.unaccented(pattern).toUpperCase(Locale.ROOT);
        boolean vague = type.isEmpty() || type.contains("DEAD") || type.equals("OTHER");
        if (type.startsWith("WIND") || (vague && WIND_NAME.matcher(name).find())) {
            return Action.Category.WIND;
        }
        boolean permanent = type.contains("DEAD")
                ? !LIVE_NAME.matcher(name).find()
                : vague && DEAD_NAME.matcher(name).find();
        return permanent ? Action.Category.GENERAL : Action.Category.ROOF;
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
