package tirante.app.spreadsheet.plan;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import tirante.app.project.Marks;
import tirante.app.project.Project;
import tirante.app.project.ProjectDetails;
import tirante.app.project.member.Change;
import tirante.app.project.member.CheckedMember;
import tirante.app.project.member.ListedMember;
import tirante.app.project.member.Members;
import tirante.app.project.member.Selection;
import tirante.app.project.member.StoredMember;
import tirante.app.spreadsheet.column.Answers;
import tirante.app.spreadsheet.column.Column;
import tirante.app.spreadsheet.column.MemberValues;
import tirante.app.spreadsheet.column.TableLayout;
import tirante.engine.member.connection.Connection;
import tirante.engine.nbr8800.Calculation;
import tirante.engine.nbr8800.Nbr8800;
import tirante.engine.text.FieldError;
import tirante.engine.text.InvalidInputException;
import tirante.engine.text.Message;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.DoubleNode;
import tools.jackson.databind.node.StringNode;

/** A project's members by mark, and what each becomes under an edit. */
final class MemberMatcher {
    private final Project project;
    private final Members members;
    private final ImportFindings findings;
    private final Map<String, ListedMember> byMark = new HashMap<>();
    private final MemberValues values = new MemberValues();

    private final KeptForces kept;
    private final ListDetailing detailing;
    private final Connection.@Nullable Type joint;
    private final TableLayout layout;

    MemberMatcher(Project project, Members members, TableLayout layout, Answers answers, ImportFindings findings) {
        this.layout = layout;
        this.kept = answers.choice(Answers.ENVELOPE, KeptForces.values()).orElse(KeptForces.REPLACE);
        this.detailing =
                answers.choice(Answers.DETAILING, ListDetailing.values()).orElse(ListDetailing.NONE);
        // In a force table that answer is about the bars that it creates.
        this.joint = detailing == ListDetailing.CUSTOMARY && layout.kind() == TableLayout.Kind.MEMBERS
                ? answers.choice(
                                Answers.CONNECTION,
                                new Connection.Type[] {Connection.Type.BOLTED, Connection.Type.WELDED})
                        .orElse(null)
                : null;
        this.project = project;
        this.members = members;
        this.findings = findings;
        members.select(project, Selection.EVERYTHING).forEach(member -> byMark.put(Marks.key(member.mark()), member));
    }

    ProjectDetails defaults() {
        return project.details();
    }

    Optional<ListedMember> find(String mark) {
        return Optional.ofNullable(byMark.get(Marks.key(mark)));
    }

    /** Returns a line for each edit that has no error. Their stored documents are read together, so pass few edits. */
    List<Plan.Line> linesOf(List<RowEdit> edits) {
        List<Optional<ListedMember>> matches =
                edits.stream().map(edit -> find(edit.mark())).toList();
        Iterator<StoredMember> documents = members.documents(
                        matches.stream().flatMap(Optional::stream).toList())
                .iterator();
        List<Plan.Line> lines = new ArrayList<>();
        for (int i = 0; i < edits.size(); i++) {
            lineOf(edits.get(i), matches.get(i).isPresent() ? documents.next() : null)
                    .ifPresent(lines::add);
        }
        return lines;
    }

    private Optional<Plan.Line> lineOf(RowEdit edit, @Nullable StoredMember stored) {
        Map<Column, JsonNode> before = stored == null ? Map.of() : withQuantity(values.of(stored), stored.quantity());
        boolean boltsAreTotal =
                edit.given().containsKey(Column.BOLT_COUNT) && !edit.given().containsKey(Column.PER_LINE);
        ListDetailing.placeBoltCount(before, edit, findings);
        kept.reconcile(before, edit, findings, layout.kind() == TableLayout.Kind.FORCES);
        Map<Column, JsonNode> merged = EditMerge.of(before, edit, findings);
        detailing.updateMarks(before, merged, edit);
        detailing.fill(merged, edit, defaults(), joint, boltsAreTotal, values, findings);
        if (stored != null && edit.faulty().isEmpty() && merged.equals(before)) {
            return Optional.of(left(edit, stored));
        }
        ImportDefaults.fill(merged, before, edit, defaults(), findings);
        double pieces = Objects.requireNonNull(merged.get(Column.QUANTITY)).doubleValue();
        int quantity = pieces % 1 == 0 ? (int) pieces : 0;
        List<FieldError> errors = new ArrayList<>(CheckedMember.errorsOf(edit.mark(), quantity));
        String group = MemberValues.group(merged);
        errors.addAll(CheckedMember.errorsOfGroup(group));
        try {
            Calculation calculation = Nbr8800.check(MemberValues.document(merged));
            if (errors.isEmpty() && edit.faulty().isEmpty()) {
                return Optional.of(
                        stored == null
                                ? created(edit, group, quantity, calculation)
                                : updated(edit, group, quantity, calculation, stored, before));
            }
        } catch (InvalidInputException invalid) {
            errors.addAll(invalid.errors());
        }
        String connection = MemberValues.connection(merged);
        // Detailing stops at a wrong section or the like, and what it then leaves out is no fault of the row.
        boolean undetailed = detailing == ListDetailing.CUSTOMARY
                && (!edit.faulty().isEmpty() || errors.stream().anyMatch(error -> !isLackingDetail(error, connection)));
        for (FieldError error : errors) {
            Column column = Column.blamedFor(error.field(), connection);
            // A cell that could not be read has its error already, and is only missing here.
            if (!edit.faulty().contains(column) && !(undetailed && isLackingDetail(error, connection))) {
                findings.error(edit.row(), column, inTermsOfColumns(error, column));
            }
        }
        return Optional.empty();
    }

    private static boolean isLackingDetail(FieldError error, String connection) {
        return error.message().key().equals("error.required")
                && Column.blamedFor(error.field(), connection).isDetail();
    }

    private static Plan.Line created(RowEdit edit, String group, int quantity, Calculation calculation) {
        CheckedMember checked =
                CheckedMember.of(edit.mark(), quantity, calculation).inGroup(group);
        return new Plan.Line(
                edit.row(),
                checked.mark(),
                null,
                checked.summary(),
                List.of(),
                Change.create(checked),
                Plan.Details.of(calculation));
    }

    private Plan.Line updated(
            RowEdit edit,
            String group,
            int quantity,
            Calculation calculation,
            StoredMember stored,
            Map<Column, JsonNode> before) {
        Map<Column, JsonNode> after = withQuantity(values.of(calculation.member()), quantity);
        if (!group.isEmpty()) {
            after.put(Column.GROUP, StringNode.valueOf(group));
        }
        List<Plan.Difference> differences = Arrays.stream(Column.values())
                .filter(column -> !Objects.equals(before.get(column), after.get(column)))
                .map(column -> new Plan.Difference(column, before.get(column), after.get(column)))
                .toList();
        if (differences.isEmpty()) {
            return left(edit, stored);
        }
        CheckedMember checked =
                CheckedMember.of(stored.mark(), quantity, calculation).inGroup(group);
        Change change = Change.update(stored.id(), stored.version(), checked);
        return new Plan.Line(
                edit.row(),
                stored.mark(),
                stored.summary(),
                checked.summary(),
                differences,
                change,
                Plan.Details.of(calculation));
    }

    private static Plan.Line left(RowEdit edit, StoredMember stored) {
        return new Plan.Line(
                edit.row(),
                stored.mark(),
                stored.summary(),
                stored.summary(),
                List.of(),
                null,
                Plan.Details.of(stored));
    }

    private static Map<Column, JsonNode> withQuantity(Map<Column, JsonNode> values, int quantity) {
        values.put(Column.QUANTITY, DoubleNode.valueOf(quantity));
        return values;
    }

    /** Rewords those of the engine's errors that speak of a JSON document. */
    private static Message inTermsOfColumns(FieldError error, Column column) {
        return switch (error.message().key()) {
            case "error.required" -> Message.of("spreadsheet.cell.required");
            case "error.unknown-field" -> Message.of("error.not-applicable");
            case "error.grid-or-holes" ->
                Message.of("spreadsheet.cell.grid-or-holes", Column.PER_LINE.label(), Column.HOLES.label());
            default -> inItem(error, column);
        };
    }

    private static Message inItem(FieldError error, Column column) {
        String field = error.field();
        return field.startsWith(column.path() + "[")
                ? Message.of(
                        "spreadsheet.cell.item",
                        1 + Integer.parseInt(field.substring(field.indexOf('[') + 1, field.indexOf(']'))),
                        error.message())
                : error.message();
    }
}
