package tirante.app.spreadsheet.plan;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import tirante.app.project.Marks;
import tirante.app.project.Progress;
import tirante.app.spreadsheet.column.Answers;
import tirante.app.spreadsheet.column.Column;
import tirante.app.storage.Sql;
import tirante.engine.text.Message;

/** Plans a member list: each row creates the member of its mark, or updates it. */
record MemberListPlanner(DataRows rows, MemberMatcher matcher, ImportFindings findings, Answers answers) {
    Plan plan(ImportedCases cases, Progress progress) {
        Tension tension = Tension.of(rows.layout(), answers).orElse(null);
        if (tension == null) {
            findings.ask(Answers.TENSION, Message.of("spreadsheet.ask.tension"));
        } else if (tension == Tension.NEGATIVE) {
            findings.warn(Message.of("spreadsheet.note.tension-negative"), "");
        }
        ListForces forces = new ListForces(
                new ForceCells(rows, Objects.requireNonNullElse(tension, Tension.POSITIVE)), cases, answers);
        MemberCells described = new MemberCells(rows);
        Map<String, Integer> firstRows = new HashMap<>();
        List<Plan.Line> lines = new ArrayList<>();
        List<RowEdit> waiting = new ArrayList<>();
        rows.forEach(progress, (row, mark, cells) -> {
            Integer first = firstRows.putIfAbsent(Marks.key(mark), row);
            if (first != null) {
                findings.error(row, Column.MARK, Message.of("spreadsheet.row.repeated", mark, first));
            }
            RowEdit edit = described.read(row, mark, cells);
            forces.readInto(edit, cells);
            if (rows.isBent(cells)) {
                findings.warn(Message.of("spreadsheet.note.bending"), mark);
            }
            waiting.add(edit);
            if (waiting.size() == Sql.CHUNK) {
                lines.addAll(matcher.linesOf(waiting));
                waiting.clear();
            }
        });
        lines.addAll(matcher.linesOf(waiting));
        return new Plan(findings, lines, List.of(), tension, cases.all());
    }
}
