package tirante.app.spreadsheet.column;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
import tirante.app.spreadsheet.table.Cell;
import tirante.engine.text.FieldError;

/** Decides what each column holds: by the user's word first, and then by its heading. */
final class ColumnMatcher {
    private ColumnMatcher() {}

    /** Returns the meanings by index. Where two columns claim one meaning, neither gets it and the user is asked. */
    static Map<Integer, Column> of(List<Heading> headings, Answers answers, List<FieldError> questions) {
        Map<Column, TreeMap<Integer, List<Integer>>> claims = new EnumMap<>(Column.class);
        Map<Integer, Column> meanings = new TreeMap<>();
        for (int i = 0; i < headings.size(); i++) {
            Optional<Heading.Meaning> claim = answers.choice(Answers.COLUMN + Cell.letter(i), Column.values())
                    .map(column -> new Heading.Meaning(column, -1))
                    .or(headings.get(i)::meaning);
            if (claim.isEmpty()) {
                continue;
            }
            Column column = claim.get().column();
            if (column == Column.IGNORE || column == Column.BENDING) {
                meanings.put(i, column);
            } else {
                int rank = column == Column.MARK
                        ? claim.get().rank()
                        : Math.min(0, claim.get().rank());
                claims.computeIfAbsent(column, any -> new TreeMap<>())
                        .computeIfAbsent(rank, any -> new ArrayList<>())
                        .add(i);
            }
        }
        claims.forEach((column, byRank) -> {
            List<Integer> first = byRank.firstEntry().getValue();
            if (first.size() == 1) {
                meanings.put(first.get(0), column);
            } else {
                List<String> letters = first.stream().map(Cell::letter).toList();
                questions.add(FieldError.of(
                        Answers.COLUMN + letters.get(0), "spreadsheet.ask.twice", letters, column.label()));
            }
        });
        if (meanings.containsValue(Column.MARK) && !claims.containsKey(Column.GROUP)) {
            IntStream.range(0, headings.size())
                    .filter(i -> headings.get(i).isPerhapsGroup() && !meanings.containsKey(i))
                    .findFirst()
                    .ifPresent(i -> meanings.put(i, Column.GROUP));
        }
        return meanings;
    }
}
