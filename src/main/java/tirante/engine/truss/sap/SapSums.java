package tirante.engine.truss.sap;

import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;

/** The model's own sums of load patterns, in its static cases and combinations. They are left out, but say how loads act. */
final class SapSums {
    private final Map<String, Set<Addend>> sums = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
    private final Set<String> envelopes = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
    private final Set<String> reversed = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
    private final Set<String> patterns = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);

    private record Addend(String pattern, boolean negative) {}

    /** Reads the sums of these patterns, and notes those that are more than one pattern as it is. */
    SapSums(SapTables tables, Set<String> loaded, SapNotes notes) {
        patterns.addAll(loaded);
        for (SapRow row : tables.rows("CASE - STATIC 1 - LOAD ASSIGNMENTS")) {
            String name = row.text("Case", "?");
            boolean pattern = row.word("LoadType", "LOAD").startsWith("LOAD");
            if (sums.containsKey(name) || !pattern || row.number("LoadSF", 1) != 1) {
                notes.about(name, "static-cases");
            }
            add(name, alone(row.text("LoadName", "")), row.number("LoadSF", 1));
        }
        for (SapRow row : tables.rows("COMBINATION DEFINITIONS")) {
            String name = row.text("ComboName", "?");
            notes.about(name, "combinations");
            if (row.word("ComboType", "").startsWith("ENVE")) {
                envelopes.add(name);
            }
            String part = row.text("CaseName", "");
            add(
                    name,
                    envelopes.contains(part) ? Set.of() : sums.getOrDefault(part, alone(part)),
                    row.number("ScaleFactor", 1));
        }
    }

    /** Whether any sum has two of these patterns. An envelope has them one at a time. */
    boolean addsTwoOf(Set<String> names) {
        return sums.entrySet().stream()
                .filter(sum -> !envelopes.contains(sum.getKey()))
                .anyMatch(sum -> names.stream()
                                .filter(name -> sum.getValue().stream()
                                        .anyMatch(addend -> addend.pattern.equalsIgnoreCase(name)))
                                .count()
                        > 1);
    }

    /** Whether any sum takes the pattern with a negative factor, as one wind does for both its directions. */
    boolean reverses(String pattern) {
        return reversed.contains(pattern);
    }

    private Set<Addend> alone(String pattern) {
        return patterns.contains(pattern) ? Set.of(new Addend(pattern.toUpperCase(Locale.ROOT), false)) : Set.of();
    }

    private void add(String name, Set<Addend> addends, double factor) {
        Set<Addend> sum = sums.computeIfAbsent(name, key -> new HashSet<>());
        for (Addend addend : factor == 0 ? List.<Addend>of() : List.copyOf(addends)) {
            boolean negative = addend.negative != (factor < 0);
            sum.add(new Addend(addend.pattern, negative));
            if (negative) {
                reversed.add(addend.pattern);
            }
        }
    }
}
