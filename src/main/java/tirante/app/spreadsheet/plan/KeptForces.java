package tirante.app.spreadsheet.plan;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import tirante.app.project.Marks;
import tirante.app.spreadsheet.column.Answers;
import tirante.app.spreadsheet.column.Column;
import tirante.engine.formula.Units;
import tirante.engine.text.Keyed;
import tirante.engine.text.Message;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.BooleanNode;
import tools.jackson.databind.node.DoubleNode;
import tools.jackson.databind.node.JsonNodeFactory;

/** What becomes of the forces that a member already has, when a table may be only one part of an analysis. */
enum KeptForces implements Keyed {
    REPLACE,
    ADD;

    /** A member has one of these, and no envelope can be made of two different ones. */
    private static final List<Column> KINDS = List.of(Column.FORCE, Column.ACTIONS, Column.MOMENT);

    private static final List<Column> DESIGN_FORCES = List.of(Column.FORCE, Column.LEAST_FORCE, Column.COMPRESSION);

    /** Widens the edit's forces to cover the member's, or warns of those that it loses. */
    void reconcile(Map<Column, JsonNode> before, RowEdit edit, ImportFindings findings, boolean ofForceTable) {
        if (this == REPLACE) {
            warnOfLosses(before, edit, findings, ofForceTable);
        } else {
            KINDS.stream().filter(before::containsKey).findFirst().ifPresent(held -> add(held, before, edit, findings));
        }
    }

    private static void warnOfLosses(
            Map<Column, JsonNode> before, RowEdit edit, ImportFindings findings, boolean ofForceTable) {
        Map<Column, JsonNode> given = edit.given();
        JsonNode oldForce = before.get(Column.FORCE);
        JsonNode force = given.get(Column.FORCE);
        JsonNode oldActions = before.get(Column.ACTIONS);
        JsonNode actions = given.get(Column.ACTIONS);
        if (ofForceTable && oldForce != null && force != null) {
            double oldLeast = before.getOrDefault(Column.LEAST_FORCE, oldForce).doubleValue();
            double least = given.getOrDefault(Column.LEAST_FORCE, force).doubleValue();
            boolean keepsLeast = !given.containsKey(Column.LEAST_FORCE)
                    && !edit.blank().contains(Column.LEAST_FORCE)
                    && before.containsKey(Column.LEAST_FORCE);
            if (oldForce.doubleValue() > Math.max(0, force.doubleValue())
                    || (!keepsLeast && oldLeast < Math.min(0, least))) {
                findings.warn(Message.of("spreadsheet.note.force-falls"), edit.mark());
            }
        } else if (oldActions != null && actions != null) {
            List<String> named = actions.valueStream().map(KeptForces::name).toList();
            if (oldActions.valueStream().anyMatch(action -> !named.contains(name(action)))) {
                findings.warn(Message.of("spreadsheet.note.cases-lost"), edit.mark());
            }
        }
    }

    private static void add(Column held, Map<Column, JsonNode> before, RowEdit edit, ImportFindings findings) {
        Map<Column, JsonNode> given = edit.given();
        // A compression of zero says that there is none, and is no end of an envelope.
        given.computeIfPresent(Column.COMPRESSION, (column, cell) -> cell.doubleValue() == 0 ? null : cell);
        Set<Column> added = given.keySet().stream()
                .map(column -> DESIGN_FORCES.contains(column) ? Column.FORCE : column)
                .filter(KINDS::contains)
                .collect(Collectors.toSet());
        boolean saysNormal = edit.blank().contains(Column.COMBINATION_KIND);
        edit.blank().removeIf(column -> column.isAboutForces() || column == Column.SERVICE_FORCE);
        if (added.isEmpty()) {
            return;
        }
        if (!added.equals(Set.of(held))
                || (held == Column.MOMENT
                        && (differs(before, given, held) || differs(before, given, Column.LEVER_ARM)))) {
            findings.ask(Answers.ENVELOPE, Message.of("spreadsheet.ask.envelope-kinds", edit.mark()));
            given.keySet().removeIf(Column::isAboutForces);
            return;
        }
        if (held == Column.FORCE) {
            widen(before, edit);
        } else if (held == Column.ACTIONS) {
            join(before, edit, findings);
        }
        // Forces of two kinds of combination are checked as normal ones, whose factors are the most severe.
        if (saysNormal || differs(before, given, Column.COMBINATION_KIND)) {
            clear(edit, Column.COMBINATION_KIND);
        }
        keepGreaterServiceForce(before, edit);
    }

    private static void widen(Map<Column, JsonNode> before, RowEdit edit) {
        Map<Column, JsonNode> given = edit.given();
        DoubleSummaryStatistics old = designForces(before);
        DoubleSummaryStatistics all = designForces(given);
        all.combine(old);
        if (all.getMax() > 0 ? old.getMax() == all.getMax() : old.getMin() == all.getMin()) {
            given.compute(Column.LOAD_CASE, (column, name) -> before.get(column));
        } else if (!given.containsKey(Column.LOAD_CASE)) {
            clear(edit, Column.LOAD_CASE);
        }
        DESIGN_FORCES.forEach(given::remove);
        given.put(Column.FORCE, DoubleNode.valueOf(all.getMax()));
        if (all.getMin() < all.getMax()) {
            given.put(Column.LEAST_FORCE, DoubleNode.valueOf(all.getMin()));
        }
    }

    /** A compression has its sign by now, whichever the file gave it. */
    private static DoubleSummaryStatistics designForces(Map<Column, JsonNode> values) {
        return DESIGN_FORCES.stream()
                .flatMap(column -> Stream.ofNullable(values.get(column)))
                .mapToDouble(JsonNode::doubleValue)
                .summaryStatistics();
    }

    /** A case that both have keeps its place and takes the greater force, as it would along a bar in one table. */
    private static void join(Map<Column, JsonNode> before, RowEdit edit, ImportFindings findings) {
        List<JsonNode> joined = new ArrayList<>(
                Objects.requireNonNull(before.get(Column.ACTIONS)).values());
        List<Integer> unmatched =
                IntStream.range(0, joined.size()).boxed().collect(Collectors.toCollection(ArrayList::new));
        for (JsonNode action : Objects.requireNonNull(edit.given().get(Column.ACTIONS))) {
            Optional<Integer> match = unmatched.stream()
                    .filter(at -> name(action).isEmpty()
                            ? action.equals(joined.get(at))
                            : name(action).equals(name(joined.get(at))))
                    .findFirst();
            if (match.isEmpty()) {
                joined.add(action);
                continue;
            }
            unmatched.remove(match.get());
            JsonNode old = joined.get(match.get());
            if (force(old) != force(action)) {
                findings.warn(
                        Message.of(
                                "spreadsheet.note.case-in-both",
                                action.path("name").asString("")),
                        edit.mark());
            }
            joined.set(match.get(), Math.abs(force(old)) > Math.abs(force(action)) ? old : action);
        }
        edit.given().put(Column.ACTIONS, JsonNodeFactory.instance.arrayNode().addAll(joined));
        edit.given().remove(Column.HANGER, BooleanNode.FALSE);
    }

    /** A service force covers only the forces that it came with, so one that the other side lacks is cleared. */
    private static void keepGreaterServiceForce(Map<Column, JsonNode> before, RowEdit edit) {
        JsonNode old = before.get(Column.SERVICE_FORCE);
        JsonNode added = edit.given().get(Column.SERVICE_FORCE);
        if (old != null && added != null) {
            edit.given().put(Column.SERVICE_FORCE, old.doubleValue() > added.doubleValue() ? old : added);
        } else if (added != null
                || designForces(edit.given()).getMin()
                        < Math.min(0, designForces(before).getMin())) {
            clear(edit, Column.SERVICE_FORCE);
        }
    }

    private static boolean differs(Map<Column, JsonNode> before, Map<Column, JsonNode> given, Column column) {
        return given.containsKey(column) && !Objects.equals(before.get(column), given.get(column));
    }

    private static void clear(RowEdit edit, Column column) {
        edit.given().remove(column);
        edit.blank().add(column);
    }

    private static double force(JsonNode action) {
        return action.path("force")
                .asDouble(action.path("line").asDouble(0)
                        * action.path("tributary").asDouble(0)
                        / Units.METRE);
    }

    private static String name(JsonNode action) {
        return Marks.key(action.path("name").asString(""));
    }
}
