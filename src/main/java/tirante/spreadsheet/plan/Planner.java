package tirante.spreadsheet.plan;

import java.util.List;
import org.springframework.stereotype.Service;
import tirante.project.Members;
import tirante.project.Progress;
import tirante.project.Project;
import tirante.spreadsheet.column.Answers;
import tirante.spreadsheet.column.CellReader;
import tirante.spreadsheet.column.Column;
import tirante.spreadsheet.column.FileColumn;
import tirante.spreadsheet.column.Layout;
import tirante.spreadsheet.column.NumberReader;
import tirante.spreadsheet.column.Table;
import tirante.text.Message;

/** Plans the import of a table of either kind. */
@Service
public class Planner {
    private final Members members;

    Planner(Members members) {
        this.members = members;
    }

    public Plan plan(Project project, Table table, Answers answers, Progress progress) {
        Layout layout = table.layout();
        Findings findings = new Findings(layout);
        if (!findings.allowImport()) {
            return new Plan(findings, List.of(), List.of(), null);
        }
        for (FileColumn column : layout.columns()) {
            Column meaning = column.meaning();
            if (meaning == null) {
                findings.warn(Message.of("spreadsheet.note.unknown-column"), column.name());
            } else if (meaning != Column.IGNORE && !layout.uses(meaning)) {
                findings.note(Message.of("spreadsheet.note.unused-column"), column.name());
            }
        }
        NumberReader numbers = new NumberReader(table, answers);
        DataRows rows = new DataRows(table, new CellReader(numbers), findings);
        MemberMatcher matcher = new MemberMatcher(project, members, findings);
        Plan plan = layout.kind() == Layout.Kind.MEMBERS
                ? new MemberListPlanner(rows, matcher, findings).plan(progress)
                : new ForceTablePlanner(rows, matcher, findings, answers).plan(progress);
        numbers.decided().ifPresent(decided -> findings.warn(decided, ""));
        if (findings.allowImport() && plan.lines().isEmpty() && plan.bars().isEmpty()) {
            findings.ask("file", Message.of("spreadsheet.file.no-rows"));
        }
        if (project.memberCount() + plan.count(Plan.Effect.CREATE) > Members.MOST_IN_A_PROJECT) {
            findings.ask("file", Message.of("spreadsheet.limit.project", Members.MOST_IN_A_PROJECT));
        }
        return plan;
    }
}
