package tirante.spreadsheet.plan;

import static tirante.spreadsheet.column.Column.ACTIONS;
import static tirante.spreadsheet.column.Column.BOLT;
import static tirante.spreadsheet.column.Column.COMBINATION_KIND;
import static tirante.spreadsheet.column.Column.CONNECTION;
import static tirante.spreadsheet.column.Column.CT_CASE;
import static tirante.spreadsheet.column.Column.EDGE;
import static tirante.spreadsheet.column.Column.END;
import static tirante.spreadsheet.column.Column.FILLERS;
import static tirante.spreadsheet.column.Column.FORCE;
import static tirante.spreadsheet.column.Column.FORK;
import static tirante.spreadsheet.column.Column.FORK_GAP;
import static tirante.spreadsheet.column.Column.GAP;
import static tirante.spreadsheet.column.Column.GAUGE;
import static tirante.spreadsheet.column.Column.GRADE;
import static tirante.spreadsheet.column.Column.GUSSET;
import static tirante.spreadsheet.column.Column.GUSSET_END;
import static tirante.spreadsheet.column.Column.GUSSET_STEEL;
import static tirante.spreadsheet.column.Column.GUSSET_WIDTH;
import static tirante.spreadsheet.column.Column.HANGER;
import static tirante.spreadsheet.column.Column.HOLES;
import static tirante.spreadsheet.column.Column.HOLE_DIAMETER;
import static tirante.spreadsheet.column.Column.LEAST_FORCE;
import static tirante.spreadsheet.column.Column.LEVER_ARM;
import static tirante.spreadsheet.column.Column.LINES;
import static tirante.spreadsheet.column.Column.LOAD_CASE;
import static tirante.spreadsheet.column.Column.MOMENT;
import static tirante.spreadsheet.column.Column.OWN_AREA;
import static tirante.spreadsheet.column.Column.OWN_CENTROID;
import static tirante.spreadsheet.column.Column.OWN_CT;
import static tirante.spreadsheet.column.Column.OWN_EC;
import static tirante.spreadsheet.column.Column.OWN_LC;
import static tirante.spreadsheet.column.Column.OWN_RMIN;
import static tirante.spreadsheet.column.Column.OWN_RX;
import static tirante.spreadsheet.column.Column.OWN_RY;
import static tirante.spreadsheet.column.Column.PER_LINE;
import static tirante.spreadsheet.column.Column.PITCH;
import static tirante.spreadsheet.column.Column.QUANTITY;
import static tirante.spreadsheet.column.Column.ROTATED;
import static tirante.spreadsheet.column.Column.RULES;
import static tirante.spreadsheet.column.Column.SECOND_WELD_LENGTH;
import static tirante.spreadsheet.column.Column.SECTION;
import static tirante.spreadsheet.column.Column.SERVICE_FORCE;
import static tirante.spreadsheet.column.Column.SLENDERNESS_LIMIT;
import static tirante.spreadsheet.column.Column.SLENDERNESS_REASON;
import static tirante.spreadsheet.column.Column.SLIP_SURFACE;
import static tirante.spreadsheet.column.Column.SLOT_WIDTH;
import static tirante.spreadsheet.column.Column.SPACERS;
import static tirante.spreadsheet.column.Column.STAGGER;
import static tirante.spreadsheet.column.Column.STEEL;
import static tirante.spreadsheet.column.Column.THROUGH;
import static tirante.spreadsheet.column.Column.WEB_HOLES;
import static tirante.spreadsheet.column.Column.WEB_PER_LINE;
import static tirante.spreadsheet.column.Column.WEB_PITCH;
import static tirante.spreadsheet.column.Column.WEB_STAGGER;
import static tirante.spreadsheet.column.Column.WELD_LENGTH;

import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import tirante.member.Through;
import tirante.spreadsheet.column.Column;
import tirante.spreadsheet.column.MemberValues;
import tirante.text.Message;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.BooleanNode;
import tools.jackson.databind.node.StringNode;

/**
 * Lays an edit over a member's values. A blank cell clears its value. A value that the file has no column for stays,
 * unless the edit leaves it false or without meaning.
 */
final class Merge {
    /** No member can do without these, so a blank cell leaves them as they are. */
    private static final Set<Column> INDISPENSABLE =
            EnumSet.of(SECTION, QUANTITY, STEEL, CONNECTION, THROUGH, BOLT, GRADE, RULES);

    /** A member has only one of each. */
    private static final List<Set<Column>> RIVALS = List.of(
            EnumSet.of(FORCE, MOMENT, ACTIONS),
            EnumSet.of(PER_LINE, HOLES),
            EnumSet.of(WEB_PER_LINE, WEB_HOLES),
            EnumSet.of(OWN_CT, CT_CASE),
            EnumSet.of(OWN_CT, OWN_EC),
            EnumSet.of(OWN_CT, OWN_LC));

    /** What was worked out for one value, and could make a member pass wrongly with another. */
    private static final Map<Column, Set<Column>> WORKED_OUT_FOR = new EnumMap<>(Map.of(
            SECTION, EnumSet.of(ROTATED, OWN_AREA, OWN_CENTROID, OWN_RX, OWN_RY, OWN_RMIN, OWN_EC, OWN_CT),
            THROUGH, EnumSet.of(OWN_EC, OWN_CT),
            FORCE, EnumSet.of(LOAD_CASE, SERVICE_FORCE),
            MOMENT, EnumSet.of(SERVICE_FORCE),
            ACTIONS, EnumSet.of(SERVICE_FORCE),
            HOLES, EnumSet.of(OWN_LC, OWN_CT),
            BOLT, EnumSet.of(HOLE_DIAMETER),
            PER_LINE, EnumSet.of(OWN_LC, OWN_CT),
            PITCH, EnumSet.of(OWN_LC, OWN_CT),
            WELD_LENGTH, EnumSet.of(SECOND_WELD_LENGTH, OWN_LC, OWN_CT)));

    /** What cannot be there without another value. */
    private static final Map<Column, Set<Column>> DETAILS_OF = new EnumMap<>(Map.of(
            FORCE, EnumSet.of(LEAST_FORCE, LOAD_CASE),
            MOMENT, EnumSet.of(LEVER_ARM),
            ACTIONS, EnumSet.of(HANGER),
            PER_LINE, EnumSet.of(PITCH, END, EDGE, LINES, GAUGE, STAGGER),
            WEB_PER_LINE, EnumSet.range(WEB_PITCH, WEB_STAGGER),
            GUSSET, EnumSet.of(GUSSET_END, GUSSET_WIDTH, GUSSET_STEEL),
            SLIP_SURFACE, EnumSet.of(FILLERS, SERVICE_FORCE),
            SLENDERNESS_LIMIT, EnumSet.of(SLENDERNESS_REASON),
            FORK, EnumSet.of(FORK_GAP)));

    private final Map<Column, JsonNode> before;
    private final Edit edit;
    private final Findings findings;
    private final Map<Column, JsonNode> values = new EnumMap<>(Column.class);

    private Merge(Map<Column, JsonNode> before, Edit edit, Findings findings) {
        this.before = before;
        this.edit = edit;
        this.findings = findings;
    }

    static Map<Column, JsonNode> of(Map<Column, JsonNode> before, Edit edit, Findings findings) {
        Merge merge = new Merge(before, edit, findings);
        merge.overlay();
        if (!before.isEmpty()) {
            merge.dropOutdated();
            merge.dropMeaningless();
        }
        return merge.values;
    }

    private void overlay() {
        values.putAll(before);
        values.keySet().removeIf(column -> edit.blank().contains(column) && !INDISPENSABLE.contains(column));
        values.putAll(edit.given());
        // "No" is no reason to refuse a column that the member could not say yes to.
        Stream.of(HANGER, ROTATED).forEach(flag -> values.remove(flag, BooleanNode.FALSE));
        Assumptions.fillConnection(values, edit, findings);
        String connection = MemberValues.connection(values);
        for (Column column : List.copyOf(values.keySet())) {
            if (!column.appliesTo(connection)) {
                values.remove(column);
                if (edit.given().containsKey(column) && !connection.isEmpty()) {
                    findings.note(Message.of("spreadsheet.note.other-connection", column.label()), edit.mark());
                }
            }
        }
    }

    private void dropOutdated() {
        for (Set<Column> rivals : RIVALS) {
            rivals.stream()
                    .filter(edit.given()::containsKey)
                    .findFirst()
                    .ifPresent(winner -> rivals.forEach(rival -> drop(rival, winner)));
        }
        WORKED_OUT_FOR.forEach((basis, results) -> {
            if (changed(basis)) {
                results.forEach(result -> drop(result, basis));
                results.stream()
                        .filter(result -> result != LOAD_CASE && values.containsKey(result) && !changed(result))
                        .forEach(result -> findings.warn(
                                Message.of("spreadsheet.note.kept", result.label(), basis.label()), edit.mark()));
            }
        });
        JsonNode force = values.get(FORCE);
        JsonNode least = values.get(LEAST_FORCE);
        if (force != null && least != null && least.doubleValue() > force.doubleValue()) {
            drop(LEAST_FORCE, FORCE);
        }
    }

    private void dropMeaningless() {
        DETAILS_OF.forEach((owner, details) -> {
            if (!values.containsKey(owner)) {
                details.forEach(detail -> drop(detail, owner));
            }
        });
        if (Stream.of(FORCE, MOMENT, ACTIONS).noneMatch(values::containsKey)) {
            drop(COMBINATION_KIND, FORCE);
        }
        if (changed(SECTION) && !MemberValues.isPair(values)) {
            drop(GAP, SECTION);
            drop(SPACERS, SECTION);
        }
        if (changed(SECTION) && Assumptions.throughs(values).stream().noneMatch(this::isThrough)) {
            drop(THROUGH, SECTION);
        }
        if (changed(THROUGH) && !isThrough(Through.ALL)) {
            EnumSet.range(WEB_PER_LINE, WEB_HOLES).forEach(column -> drop(column, THROUGH));
        }
        if (changed(THROUGH) && !isThrough(Through.SLOT)) {
            drop(SLOT_WIDTH, THROUGH);
        }
    }

    private boolean isThrough(Through through) {
        return StringNode.valueOf(through.key()).equals(values.get(THROUGH));
    }

    private boolean changed(Column column) {
        return !Objects.equals(before.get(column), values.get(column));
    }

    /** Only what the file does not give. */
    private void drop(Column column, Column cause) {
        if (!edit.given().containsKey(column) && values.remove(column) != null) {
            findings.warn(Message.of("spreadsheet.note.dropped", column.label(), cause.label()), edit.mark());
        }
    }
}
