package tirante.app.spreadsheet.plan;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import tirante.app.project.ProjectDetails;
import tirante.app.spreadsheet.column.CellWords;
import tirante.app.spreadsheet.column.Column;
import tirante.app.spreadsheet.column.MemberValues;
import tirante.engine.design.detailing.CustomaryDetailing;
import tirante.engine.member.Shape;
import tirante.engine.member.connection.ConnectedElements;
import tirante.engine.member.connection.Connection;
import tirante.engine.text.Keyed;
import tirante.engine.text.Message;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.DoubleNode;
import tools.jackson.databind.node.StringNode;

/** Whether an import fills in the details that its list lacks, and how the marks of assumed values follow an edit. */
enum ListDetailing implements Keyed {
    NONE,
    CUSTOMARY;

    private static final Pattern CHORD = Pattern.compile(".*(?:banzo|chord|corda(?!o)).*");

    /** The details were worked out for these, so they are worked out again when one of them changes. */
    private static final List<Column> BASES = List.of(
            Column.SECTION, Column.LENGTH, Column.CONNECTION, Column.BOLT, Column.PER_LINE, Column.GUSSET, Column.GAP);

    /** Shares a count of all bolts among the lines and the flanges that hold them. */
    static void placeBoltCount(Map<Column, JsonNode> before, RowEdit edit, ImportFindings findings) {
        JsonNode count = edit.given().remove(Column.BOLT_COUNT);
        if (count == null || count.doubleValue() == 0 || edit.given().containsKey(Column.PER_LINE)) {
            return;
        }
        Map<Column, JsonNode> values = new EnumMap<>(Column.class);
        values.putAll(before);
        values.putAll(edit.given());
        Shape.Kind shape = MemberValues.shape(values).orElse(Shape.Kind.PLATE);
        String through = values.getOrDefault(Column.THROUGH, StringNode.valueOf(shape == Shape.Kind.I ? "flanges" : ""))
                .asString("");
        int flanges = through.equals(ConnectedElements.FLANGES.key()) && shape != Shape.Kind.TEE ? 2 : 1;
        int lines = flanges
                * Math.max(
                        1,
                        values.getOrDefault(Column.LINES, DoubleNode.valueOf(1)).asInt(1));
        if (count.doubleValue() % lines != 0
                || (through.equals(ConnectedElements.ALL.key()) && shape != Shape.Kind.PLATE)) {
            findings.error(
                    edit.row(), Column.BOLT_COUNT, Message.of("spreadsheet.cell.bolt-count", Column.PER_LINE.label()));
            edit.faulty().addAll(List.of(Column.BOLT_COUNT, Column.PER_LINE));
        } else {
            edit.given().put(Column.PER_LINE, DoubleNode.valueOf(count.doubleValue() / lines));
        }
    }

    /** Takes the mark off what the file gives. An export repeats its marks, which last while their values do. */
    void updateMarks(Map<Column, JsonNode> before, Map<Column, JsonNode> values, RowEdit edit) {
        List<String> marks = new ArrayList<>(MemberValues.assumed(values));
        if (marks.isEmpty()) {
            return;
        }
        boolean repeated = edit.given().containsKey(Column.ASSUMED);
        boolean stale = this == CUSTOMARY
                && !before.isEmpty()
                && BASES.stream().anyMatch(column -> !Objects.equals(before.get(column), values.get(column)));
        for (Column column : Column.FIELDS) {
            JsonNode given = edit.given().get(column);
            boolean stated = given != null && (!repeated || (!before.isEmpty() && !given.equals(before.get(column))));
            if (marks.contains(column.path()) && !stated && stale) {
                values.remove(column);
            }
            if (stated || !values.containsKey(column)) {
                marks.remove(column.path());
            }
        }
        values.compute(
                Column.ASSUMED, (column, any) -> marks.isEmpty() ? null : StringNode.valueOf(String.join(", ", marks)));
    }

    /** Adds the customary details to a member's values, and says which they are. */
    void fill(
            Map<Column, JsonNode> values,
            RowEdit edit,
            ProjectDetails project,
            Connection.@Nullable Type joint,
            boolean boltsAreTotal,
            MemberValues reader,
            ImportFindings findings) {
        if (this == NONE || !edit.faulty().isEmpty() || !values.containsKey(Column.SECTION)) {
            return;
        }
        boolean chord =
                CHORD.matcher(CellWords.bare(MemberValues.group(values))).matches();
        ImportDefaults.fillRules(values, edit, project, findings);
        Map<Column, JsonNode> detailed = reader.of(CustomaryDetailing.of(
                MemberValues.document(values),
                new CustomaryDetailing.Context(
                        project.steel(), project.boltGrade(), project.boltSize(), chord, joint, boltsAreTotal)));
        detailed.forEach((column, value) -> {
            if (values.put(column, value) == null && column != Column.ASSUMED) {
                findings.note(Message.of("spreadsheet.note.detailed"), "");
            }
        });
    }
}
