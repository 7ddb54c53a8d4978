package tirante.app.teaching.assignment;

import java.io.IOException;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import tirante.app.spreadsheet.export.SheetOutput;
import tirante.app.teaching.exercise.Prompt;
import tirante.engine.text.Language;
import tirante.engine.text.Message;

/** A class's results as a table with a row for each student: the totals first, and then a point for each question. */
public final class ResultsTable {
    private static final List<String> TEXTS = List.of("name", "registration", "answered-at", "slips");

    private ResultsTable() {}

    public static void write(SheetOutput out, ClassResults results, Function<Instant, String> time, Language language)
            throws IOException {
        List<AssignedExercise> exercises = results.exercises();
        List<List<Prompt>> prompts =
                exercises.stream().map(AssignedExercise::prompts).toList();
        List<SheetOutput.Head> heads = new ArrayList<>();
        for (String column :
                List.of("name", "registration", "right", "asked", "percent", "tries", "answered-at", "slips")) {
            heads.add(new SheetOutput.Head(
                    Message.of("assignment.column." + column).in(language), TEXTS.contains(column), false));
        }
        for (int i = 0; i < exercises.size(); i++) {
            heads.add(new SheetOutput.Head(
                    Message.of("assignment.column.exercise", i + 1).in(language), false, false));
            for (Prompt prompt : prompts.get(i)) {
                heads.add(new SheetOutput.Head(
                        Message.of("assignment.column.question", i + 1, prompt.label())
                                .in(language),
                        false,
                        false));
            }
        }
        out.begin(heads);
        for (ClassResults.Row row : results.rows()) {
            Instant answeredAt = row.answeredAt();
            List<Object> cells = new ArrayList<>(List.of(
                    row.student().name(),
                    row.student().registration(),
                    row.right(),
                    results.asked(),
                    row.percent(),
                    row.tries(),
                    answeredAt == null ? "" : time.apply(answeredAt),
                    row.slips().stream().map(slip -> slip.label().in(language)).collect(Collectors.joining(" | "))));
            for (int i = 0; i < exercises.size(); i++) {
                Submission submission = row.submissions().get(i);
                cells.add(submission.right(exercises.get(i).asked()));
                prompts.get(i).forEach(prompt -> cells.add(pointFor(submission.to(prompt.key()))));
            }
            out.row(cells);
        }
    }

    private static Object pointFor(GivenAnswer answer) {
        if (answer.typed().isEmpty()) {
            return "";
        }
        return answer.isRight() ? 1 : 0;
    }
}
