package tirante.app.spreadsheet.column;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
import tirante.app.spreadsheet.table.Cell;
import tirante.app.spreadsheet.table.Row;
import tirante.engine.text.FieldError;

/** Decides what each column holds: by the user's word first, then by its heading, and last by its values and neighbours. */
final class ColumnMatcher {
    private static final int USERS_WORD = -1;

    private final List<Heading> headings;
    private final Map<Integer, Heading.Meaning> claims = new TreeMap<>();

    private ColumnMatcher(List<Heading> headings) {
        this.headings = headings;
    }

    /** Returns the meanings by index. Where two columns claim one meaning, neither gets it and the user is asked. */
    static Map<Integer, Column> of(
            List<Heading> headings, List<List<Cell>> data, Answers answers, List<FieldError> questions) {
        ColumnMatcher matcher = new ColumnMatcher(headings);
        for (int i = 0; i < headings.size(); i++) {
            int index = i;
            answers.choice(Answers.COLUMN + Cell.letter(i), Column.values())
                    .map(column -> new Heading.Meaning(column, USERS_WORD))
                    .or(() -> matcher.byValues(index, data))
                    .or(headings.get(i)::meaning)
                    .or(() -> matcher.byVagueHeading(index, data))
                    .ifPresent(claim -> matcher.claims.put(index, claim));
        }
        matcher.claimLoadCases(data);
        List<Integer> kinds = matcher.kindsOfMember(data);
        Map<Integer, Column> meanings = matcher.settled(questions);
        if (meanings.containsValue(Column.SECTION) && !meanings.containsValue(Column.GROUP)) {
            kinds.stream()
                    .filter(index -> !meanings.containsKey(index))
                    .findFirst()
                    .ifPresent(index -> meanings.put(index, Column.GROUP));
        }
        return meanings;
    }

    /** "Bolts" may count them or give their size, and "Weight" is no load when it is in kg. */
    private Optional<Heading.Meaning> byVagueHeading(int index, List<List<Cell>> data) {
        Heading heading = headings.get(index);
        if (CellWords.means(heading.name(), "mass-heading")
                && heading.unit().toLowerCase(Locale.ROOT).matches("kg(?:/m)?")) {
            return Optional.of(new Heading.Meaning(Column.IGNORE, 0));
        }
        List<String> values = valuesAt(index, data);
        if (!CellWords.means(heading.name(), "bolts-heading") || values.isEmpty()) {
            return Optional.empty();
        }
        // A bare 12 could be either, so its column is left for the user to name.
        if (heading.unit().isEmpty() && values.stream().allMatch(text -> text.matches("\\d"))) {
            return Optional.of(new Heading.Meaning(Column.BOLT_COUNT, 0));
        }
        return values.stream().allMatch(text -> text.matches(".*(?:M ?\\d|\\d/\\d|\").*"))
                ? Optional.of(new Heading.Meaning(Column.BOLT, 0))
                : Optional.empty();
    }

    /**
     * Finds the columns such as "Type" whose values are names with no digit, as "Top chord" is. They give way to any other
     * column of marks.
     */
    private List<Integer> kindsOfMember(List<List<Cell>> data) {
        List<Integer> kinds = IntStream.range(0, headings.size())
                .filter(i -> CellWords.means(headings.get(i).name(), "group-heading"))
                .filter(i -> !valuesAt(i, data).isEmpty()
                        && valuesAt(i, data).stream().allMatch(text -> text.matches("\\D{4,}")))
                .boxed()
                .toList();
        if (claims.entrySet().stream()
                .anyMatch(claim -> claim.getValue().column() == Column.MARK
                        && !kinds.contains(claim.getKey())
                        && valuesAt(claim.getKey(), data).stream().noneMatch(text -> text.matches("\\d+")))) {
            kinds.forEach(index -> claims.remove(index, new Heading.Meaning(Column.MARK, Heading.PERHAPS_MARK)));
        }
        return kinds;
    }

    private static List<String> valuesAt(int index, List<List<Cell>> data) {
        return data.stream()
                .map(cells -> Row.at(cells, index).excerpt())
                .filter(text -> !CellWords.bare(text).isEmpty())
                .toList();
    }

    /** Finds a column of the words for tension and compression. A lone letter, which may be a revision, proves less. */
    private Optional<Heading.Meaning> byValues(int index, List<List<Cell>> data) {
        Heading heading = headings.get(index);
        if (heading.meaning()
                .filter(named -> named.column() != Column.FORCE && !heading.isWeak())
                .isPresent()) {
            return Optional.empty();
        }
        List<String> values = valuesAt(index, data);
        List<String> senses = values.stream()
                .filter(text -> CellWords.means(text, "pulled") || CellWords.means(text, "pushed"))
                .toList();
        boolean telling = CellWords.means(heading.name(), "sense-heading")
                || senses.stream().anyMatch(text -> text.length() > 1)
                || senses.stream().distinct().count() > 1;
        return telling && 2 * senses.size() > values.size()
                ? Optional.of(new Heading.Meaning(Column.SENSE, 0))
                : Optional.empty();
    }

    /** A letter such as V or L, or a force with an unknown name, is a load case only beside other load cases. */
    private void claimLoadCases(List<List<Cell>> data) {
        boolean hasForce = claimed(Column.FORCE);
        List<Integer> open = IntStream.range(0, headings.size())
                .filter(this::mayBeLoadCase)
                .boxed()
                .toList();
        List<Integer> named = open.stream()
                .filter(i ->
                        !claims.containsKey(i) && headings.get(i).caseColumn().isPresent())
                .filter(i -> headings.get(i).hasForceUnit()
                        || (!hasForce && data.stream().anyMatch(cells -> NumberReader.roughly(Row.at(cells, i)) != 0)))
                .toList();

        for (int i : named) {
            Heading heading = headings.get(i);
            if (heading.name().length() > 1 || (!hasForce && (heading.hasForceUnit() || named.size() > 1))) {
                claims.put(i, new Heading.Meaning(heading.caseColumn().orElseThrow(), 0));
            }
        }
        if (!hasForce && (claimed(Column.CASE_FORCE) || claimed(Column.COMBINED_FORCE))) {
            Column usual = claimed(Column.CASE_FORCE) ? Column.CASE_FORCE : Column.COMBINED_FORCE;
            for (int i : open) {
                Heading heading = headings.get(i);
                if (claims.containsKey(i)
                        ? !named.contains(i) && heading.caseColumn().isPresent()
                        : heading.hasForceUnit()) {
                    claims.put(i, new Heading.Meaning(usual, 0));
                }
            }
        }
    }

    private boolean mayBeLoadCase(int index) {
        Heading.Meaning claim = claims.get(index);
        return claim == null
                || (claim.rank() != USERS_WORD
                        && (claim.column() == Column.IGNORE
                                || (claim.column() == Column.LENGTH
                                        && headings.get(index).hasForceUnit())));
    }

    private boolean claimed(Column column) {
        return claims.values().stream().anyMatch(claim -> claim.column() == column);
    }

    private Map<Integer, Column> settled(List<FieldError> questions) {
        Map<Column, TreeMap<Integer, List<Integer>>> rivals = new EnumMap<>(Column.class);
        Map<Integer, Column> meanings = new TreeMap<>();
        claims.forEach((index, claim) -> {
            if (claim.column().repeats()) {
                meanings.put(index, claim.column());
            } else {
                int usual = claim.rank() != USERS_WORD && headings.get(index).isWeak() ? 1 : Math.min(0, claim.rank());
                int rank = claim.column() == Column.MARK ? claim.rank() : usual;
                rivals.computeIfAbsent(claim.column(), any -> new TreeMap<>())
                        .computeIfAbsent(rank, any -> new ArrayList<>())
                        .add(index);
            }
        });
        rivals.forEach((column, byRank) -> {
            List<Integer> first = byRank.firstEntry().getValue();
            if (first.size() == 1) {
                meanings.put(first.get(0), column);
            } else if (column == Column.LOAD_CASE && headings.stream().anyMatch(Heading::isOfSaf)) {
                first.forEach(index -> meanings.put(index, column));
            } else {
                List<String> letters = first.stream().map(Cell::letter).toList();
                questions.add(FieldError.of(
                        Answers.COLUMN + letters.get(0), "spreadsheet.ask.twice", letters, column.label()));
            }
        });
        // Beside a better column of marks, a position is the member's group and a row number is of no use.
        for (int i = 0; i < headings.size() && meanings.containsValue(Column.MARK); i++) {
            if (headings.get(i).isRowNumber()) {
                meanings.putIfAbsent(i, Column.IGNORE);
            } else if (CellWords.means(headings.get(i).name(), "position") && !meanings.containsValue(Column.GROUP)) {
                meanings.putIfAbsent(i, Column.GROUP);
            }
        }
        return meanings;
    }
}
