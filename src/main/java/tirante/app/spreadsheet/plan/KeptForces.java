package tirante.app.spreadsheet.plan;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import tirante.app.project.Marks;
import tirante.app.spreadsheet.column.Answers;
import tirante.app.spreadsheet.column.Column;
import tirante.engine.text.Keyed;
import tirante.engine.text.Message;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ArrayNode;
import tools.jackson.databind.node.DoubleNode;

/** What becomes of the forces that a member already has, when a table may be only one part of an analysis. */
enum KeptForces implements Keyed {
    REPLACE,
    ADD;

    /** Widens the edit's forces to cover the member's, or warns of those that it loses. */
    void reconcile(Map<Column, JsonNode> before, RowEdit edit, ImportFindings findings, boolean ofForceTable) {
        Map<Column, JsonNode> given = edit.given();
        JsonNode oldForce = before.get(Column.FORCE);
        JsonNode force = given.get(Column.FORCE);
        JsonNode oldActions = before.get(Column.ACTIONS);
        if (oldForce != null && force != null) {
            double oldLeast = before.getOrDefault(Column.LEAST_FORCE, oldForce).doubleValue();
            double least = given.getOrDefault(Column.LEAST_FORCE, force).doubleValue();
            boolean keepsLeast = !given.containsKey(Column.LEAST_FORCE)
                    && !edit.blank().contains(Column.LEAST_FORCE)
                    && before.containsKey(Column.LEAST_FORCE);
            if (this == ADD) {
                widen(before, edit, Math.max(oldForce.doubleValue(), force.doubleValue()), Math.min(oldLeast, least));
            } else if (ofForceTable
                    && (oldForce.doubleValue() > Math.max(0, force.doubleValue())
                            || (!keepsLeast && oldLeast < Math.min(0, least)))) {
                findings.warn(Message.of("spreadsheet.note.force-falls"), edit.mark());
            }
        } else if (oldActions != null && given.get(Column.ACTIONS) instanceof ArrayNode actions) {
            List<String> named = actions.valueStream().map(KeptForces::name).toList();
            List<JsonNode> others = oldActions
                    .valueStream()
                    .filter(action -> !named.contains(name(action)))
                    .toList();
            if (this == ADD) {
                given.put(Column.ACTIONS, actions.arrayNode().addAll(merged(oldActions, actions)));
            } else if (!others.isEmpty()) {
                findings.warn(Message.of("spreadsheet.note.cases-lost"), edit.mark());
            }
        } else if (this == ADD) {
            boolean replaces = force != null || given.containsKey(Column.ACTIONS);
            if (replaces && (oldForce != null || oldActions != null || before.containsKey(Column.MOMENT))) {
                findings.ask(Answers.ENVELOPE, Message.of("spreadsheet.ask.envelope-kinds", edit.mark()));
            }
            edit.blank().removeIf(column -> column.topic().equals("forces"));
        }
    }

    private static void widen(Map<Column, JsonNode> before, RowEdit edit, double greatest, double least) {
        Map<Column, JsonNode> given = edit.given();
        JsonNode oldForce = Objects.requireNonNull(before.get(Column.FORCE));
        boolean oldGoverns = greatest > 0
                ? oldForce.doubleValue() == greatest
                : before.getOrDefault(Column.LEAST_FORCE, oldForce).doubleValue() == least;
        if (oldGoverns) {
            given.compute(Column.LOAD_CASE, (column, name) -> before.get(column));
        }
        given.put(Column.FORCE, DoubleNode.valueOf(greatest));
        if (least < greatest) {
            given.put(Column.LEAST_FORCE, DoubleNode.valueOf(least));
        }
    }

    /** A case that both have takes the file's force, in its old place. */
    private static List<JsonNode> merged(JsonNode old, JsonNode added) {
        List<JsonNode> merged = new ArrayList<>(old.values());
        for (JsonNode action : added) {
            int at = name(action).isEmpty()
                    ? merged.indexOf(action)
                    : merged.stream().map(KeptForces::name).toList().indexOf(name(action));
            if (at < 0) {
                merged.add(action);
            } else {
                merged.set(at, action);
            }
        }
        return merged;
    }

    private static String name(JsonNode action) {
        return Marks.key(action.path("name").asString(""));
    }
}
