package tirante.app.spreadsheet.plan;

import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;
import tirante.app.project.ProjectDetails;
import tirante.app.spreadsheet.column.CellWriter;
import tirante.app.spreadsheet.column.Column;
import tirante.app.spreadsheet.column.MemberValues;
import tirante.engine.member.connection.ConnectedElements;
import tirante.engine.member.connection.Connection;
import tirante.engine.member.connection.Welded;
import tirante.engine.text.Keyed;
import tirante.engine.text.Message;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.DoubleNode;
import tools.jackson.databind.node.StringNode;

/** Fills in what a member must have and a file is silent on, and says so. No dimension is ever assumed. */
final class ImportDefaults {
    private static final Map<Connection.Type, Set<Column>> TELLING = Map.of(
            Connection.Type.BOLTED, EnumSet.of(Column.PER_LINE, Column.HOLES),
            Connection.Type.WELDED, EnumSet.of(Column.WELD_LENGTH, Column.TRANSVERSE_WELD),
            Connection.Type.PIN, EnumSet.of(Column.PIN_DIAMETER));

    private ImportDefaults() {}

    /** Fills in the kind of connection when the values fit only one kind. */
    static void fillConnection(Map<Column, JsonNode> values, RowEdit edit, ImportFindings findings) {
        if (values.containsKey(Column.CONNECTION)) {
            return;
        }
        List<Connection.Type> told = TELLING.entrySet().stream()
                .filter(kind -> !Collections.disjoint(kind.getValue(), values.keySet()))
                .map(Map.Entry::getKey)
                .toList();
        if (told.size() == 1) {
            assume(values, Column.CONNECTION, StringNode.valueOf(told.get(0).key()), "assumed", edit, findings);
        }
    }

    static void fillRules(Map<Column, JsonNode> values, RowEdit edit, ProjectDetails project, ImportFindings findings) {
        assume(values, Column.RULES, StringNode.valueOf(project.rules().key()), "default", edit, findings);
    }

    static void fill(
            Map<Column, JsonNode> values,
            Map<Column, JsonNode> before,
            RowEdit edit,
            ProjectDetails project,
            ImportFindings findings) {
        BiConsumer<Column, String> byProject =
                (column, key) -> assume(values, column, StringNode.valueOf(key), "default", edit, findings);
        BiConsumer<Column, Keyed> usual =
                (column, choice) -> assume(values, column, StringNode.valueOf(choice.key()), "assumed", edit, findings);
        assume(values, Column.QUANTITY, DoubleNode.valueOf(1), "assumed", edit, findings);
        fillRules(values, edit, project, findings);
        byProject.accept(Column.STEEL, project.steel());
        String connection = MemberValues.connection(values);
        if (connection.isEmpty() && !edit.faulty().contains(Column.CONNECTION)) {
            findings.note(Message.of("spreadsheet.note.no-connection"), edit.mark());
        }
        if (Column.BOLT.appliesTo(connection)) {
            byProject.accept(Column.GRADE, project.boltGrade().key());
            byProject.accept(Column.BOLT, project.boltSize().name());
        }
        // An electrode that is blank in its own column is not known, as in the export of a member that has none.
        boolean newlyWelded =
                Column.ELECTRODE.appliesTo(connection) && !connection.equals(MemberValues.connection(before));
        if (newlyWelded && !edit.blank().contains(Column.ELECTRODE)) {
            usual.accept(Column.ELECTRODE, Welded.Electrode.E70);
        }
        if (!values.containsKey(Column.THROUGH) && throughs(values).contains(ConnectedElements.LEG)) {
            usual.accept(Column.THROUGH, ConnectedElements.LEG);
        }
    }

    /** Returns the elements that this section could be connected through. */
    static List<ConnectedElements> throughs(Map<Column, JsonNode> values) {
        return Column.THROUGH.appliesTo(MemberValues.connection(values))
                ? MemberValues.shape(values)
                        .map(kind -> kind.connectedElements(Connection.Type.WELDED))
                        .orElse(List.of())
                : List.of();
    }

    private static void assume(
            Map<Column, JsonNode> values,
            Column column,
            JsonNode value,
            String ground,
            RowEdit edit,
            ImportFindings findings) {
        if (values.putIfAbsent(column, value) == null && !edit.faulty().contains(column)) {
            findings.note(
                    Message.of("spreadsheet.note." + ground, column.label(), CellWriter.message(column, value)),
                    edit.mark());
        }
    }
}
