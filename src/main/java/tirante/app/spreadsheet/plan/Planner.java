package tirante.app.spreadsheet.plan;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.springframework.stereotype.Service;
import tirante.app.project.Progress;
import tirante.app.project.Project;
import tirante.app.project.loadcase.LoadCases;
import tirante.app.project.member.ListedMember;
import tirante.app.project.member.Members;
import tirante.app.project.member.StoredMember;
import tirante.app.spreadsheet.column.Answers;
import tirante.app.spreadsheet.column.CellReader;
import tirante.app.spreadsheet.column.Column;
import tirante.app.spreadsheet.column.FileColumn;
import tirante.app.spreadsheet.column.MemberValues;
import tirante.app.spreadsheet.column.NumberReader;
import tirante.app.spreadsheet.column.Table;
import tirante.app.spreadsheet.column.TableLayout;
import tirante.app.storage.Sql;
import tirante.engine.text.Message;
import tools.jackson.databind.JsonNode;

/** Plans the import of a table of either kind, or an edit of many members by the same rules. */
@Service
public class Planner {
    private final Members members;

    private final LoadCases loadCases;

    Planner(Members members, LoadCases loadCases) {
        this.loadCases = loadCases;
        this.members = members;
    }

    public Plan plan(Project project, Table table, Answers answers, Progress progress) {
        TableLayout layout = table.layout();
        ImportFindings findings = new ImportFindings(layout);
        if (!findings.allowImport()) {
            return new Plan(findings, List.of(), List.of(), null, List.of());
        }
        for (FileColumn column : layout.columns()) {
            Column meaning = column.meaning();
            if (meaning == null) {
                findings.warn(Message.of("spreadsheet.note.unknown-column"), column.name());
            } else if (meaning != Column.IGNORE && !layout.uses(meaning)) {
                Message unused = Message.of("spreadsheet.note.unused-column");
                if (ListForces.COLUMNS.contains(meaning)) {
                    findings.warn(unused, column.name());
                } else {
                    findings.note(unused, column.name());
                }
            }
        }
        table.otherTables().forEach(title -> findings.note(Message.of("spreadsheet.note.other-tables"), title));
        NumberReader numbers = new NumberReader(table, answers);
        DataRows rows = new DataRows(table, new CellReader(numbers), findings);
        MemberMatcher matcher = new MemberMatcher(project, members, layout, answers, findings);
        ImportedCases cases = new ImportedCases(answers, findings, () -> loadCases.of(project));
        Plan plan = layout.kind() == TableLayout.Kind.MEMBERS
                ? new MemberListPlanner(rows, matcher, findings, answers).plan(cases, progress)
                : new ForceTablePlanner(rows, matcher, findings, answers, cases).plan(progress);
        plan.lines().stream()
                .filter(line -> line.after().force() == null)
                .forEach(line -> findings.note(Message.of("spreadsheet.note.no-force"), line.mark()));
        numbers.decided().ifPresent(decided -> findings.warn(decided, ""));
        if (findings.allowImport() && plan.lines().isEmpty() && plan.bars().isEmpty()) {
            findings.ask("file", Message.of("spreadsheet.file.no-rows"));
        }
        if (project.memberCount() + plan.count(Plan.Effect.CREATE) > Members.MOST_IN_A_PROJECT) {
            findings.ask("file", Message.of("spreadsheet.limit.project", Members.MOST_IN_A_PROJECT));
        }
        return plan;
    }

    /**
     * Gives members the same values, as a list with a row for each would. The rows are numbered from 0.
     *
     * @param cleared the columns that the members are to have no value in
     * @param answers may ask for customary detailing
     */
    public Plan edit(
            Project project,
            List<ListedMember> chosen,
            Map<Column, JsonNode> values,
            Set<Column> cleared,
            Answers answers,
            Progress progress) {
        ImportFindings findings = new ImportFindings(TableLayout.NONE);
        MemberMatcher matcher = new MemberMatcher(project, members, TableLayout.NONE, answers, findings);
        MemberValues reader = new MemberValues();
        List<Plan.Line> lines = new ArrayList<>();
        progress.expect(chosen.size());
        int row = 0;
        for (List<ListedMember> chunk : Sql.chunks(chosen)) {
            List<RowEdit> edits = new ArrayList<>();
            for (StoredMember member : members.documents(chunk)) {
                edits.add(RowEdit.fitting(row++, member.mark(), reader.of(member), values, cleared));
            }
            // A member that was deleted a moment ago must not come back as a new one.
            edits.removeIf(edit -> matcher.find(edit.mark()).isEmpty());
            lines.addAll(matcher.linesOf(edits));
            progress.advance(chunk.size());
        }
        return new Plan(findings, lines, List.of(), null, List.of());
    }
}
