package tirante.app.spreadsheet.plan;

import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import tirante.app.spreadsheet.column.Answers;
import tirante.app.spreadsheet.column.CellReader;
import tirante.app.spreadsheet.column.Column;
import tirante.app.spreadsheet.column.FileColumn;
import tirante.app.spreadsheet.column.NumberReader;
import tirante.app.spreadsheet.column.TableLayout;
import tirante.app.spreadsheet.table.Cell;
import tirante.app.spreadsheet.table.Row;
import tirante.engine.text.Message;
import tirante.engine.text.TypedUnit;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.DoubleNode;
import tools.jackson.databind.node.StringNode;

/** Reads the forces of a member list: a design force and its least, or a column for each combination or load case. */
final class ListForces {
    /** These columns are read here, and not as plain cells. */
    static final Set<Column> COLUMNS = EnumSet.of(
            Column.FORCE,
            Column.LEAST_FORCE,
            Column.COMPRESSION,
            Column.CASE_FORCE,
            Column.COMBINED_FORCE,
            Column.SENSE);

    private final ForceCells forces;
    private final TableLayout layout;
    private final ImportFindings findings;
    private final ImportedCases cases;
    private final ForceBasis basis;
    private final Map<FileColumn, String> byCase = new LinkedHashMap<>();
    private final boolean leastLacksSign;

    ListForces(ForceCells forces, ImportedCases cases, Answers answers) {
        this.forces = forces;
        this.layout = forces.rows().layout();
        this.findings = forces.rows().findings();
        this.cases = cases;
        this.basis = answers.choice(Answers.FORCES, ForceBasis.values()).orElseGet(this::likelyBasis);
        this.leastLacksSign = lacksSign(answers);
        List<FileColumn> ofCases = layout.all(Column.CASE_FORCE);
        boolean hasDesignForce = layout.find(Column.FORCE).isPresent()
                || layout.find(Column.COMBINED_FORCE).isPresent();
        List<FileColumn> read = new ArrayList<>();
        if (basis == ForceBasis.CHARACTERISTIC) {
            read.addAll(ofCases.isEmpty() ? layout.all(Column.FORCE) : ofCases);
            Stream.of(Column.LEAST_FORCE, Column.COMPRESSION)
                    .filter(any -> ofCases.isEmpty())
                    .flatMap(meaning -> layout.all(meaning).stream())
                    .forEach(column -> findings.ask(
                            Answers.FORCES, Message.of("spreadsheet.ask.envelope-of-cases", column.name())));
        } else {
            read.addAll(hasDesignForce ? layout.all(Column.COMBINED_FORCE) : ofCases);
        }
        read.forEach(this::name);
        for (FileColumn column : layout.columns()) {
            Column meaning = column.meaning();
            boolean rival = basis == ForceBasis.DESIGN
                    ? meaning == Column.CASE_FORCE
                    : COLUMNS.contains(meaning) && meaning != Column.SENSE;
            if (rival && !byCase.containsKey(column)) {
                findings.warn(Message.of("spreadsheet.note.unread-forces." + basis.key()), column.name());
            } else if (meaning == null
                    && byCase.isEmpty()
                    && !hasDesignForce
                    && layout.find(Column.ACTIONS).isEmpty()
                    && TypedUnit.of(column.written())
                            .filter(TypedUnit.KN::convertsTo)
                            .isPresent()) {
                findings.ask(
                        Answers.COLUMN + column.letter(), Message.of("spreadsheet.ask.force-column", column.name()));
            }
        }
    }

    void readInto(RowEdit edit, List<Cell> cells) {
        if (basis == ForceBasis.DESIGN) {
            for (Column meaning : List.of(Column.FORCE, Column.LEAST_FORCE, Column.COMPRESSION)) {
                layout.find(meaning)
                        .ifPresent(column -> read(edit, cells, column, meaning)
                                .ifPresent(force -> edit.given().put(meaning, DoubleNode.valueOf(force))));
            }
            orderExtremes(edit);
        }
        Column into = basis == ForceBasis.DESIGN ? Column.FORCE : Column.ACTIONS;
        Map<String, Double> named = new LinkedHashMap<>();
        byCase.forEach((column, name) -> read(edit, cells, column, into).ifPresent(force -> named.put(name, force)));
        if (named.isEmpty()) {
            return;
        }
        edit.blank().remove(into);
        if (basis == ForceBasis.CHARACTERISTIC) {
            edit.given().put(Column.ACTIONS, cases.actions(named));
        } else {
            envelop(edit, named);
        }
    }

    private void name(FileColumn column) {
        if (byCase.containsValue(column.caseName())) {
            findings.ask(Answers.COLUMN + column.letter(), Message.of("spreadsheet.ask.case-twice", column.caseName()));
        }
        byCase.put(column, column.caseName());
    }

    private Optional<Double> read(RowEdit edit, List<Cell> cells, FileColumn column, Column into) {
        if (CellReader.saysNothing(Row.at(cells, column.index()), Column.FORCE)) {
            edit.blank().add(into);
            return Optional.empty();
        }
        Optional<Double> force = forces.read(edit.row(), cells, column);
        if (force.isEmpty()) {
            edit.faulty().add(into);
        }
        return force;
    }

    /** Where tension is negative the greatest figure is the least force. A least force with no sign may be a compression. */
    private void orderExtremes(RowEdit edit) {
        JsonNode force = edit.given().get(Column.FORCE);
        JsonNode least = edit.given().get(Column.LEAST_FORCE);
        if (least == null) {
            return;
        }
        boolean crossed = force != null && least.doubleValue() > force.doubleValue();
        if (force != null && crossed && forces.tension() == Tension.NEGATIVE) {
            edit.given().putAll(Map.of(Column.FORCE, least, Column.LEAST_FORCE, force));
        } else if (leastLacksSign && least.doubleValue() > 0) {
            FileColumn column = layout.find(Column.LEAST_FORCE).orElseThrow();
            if (crossed) {
                findings.ask(Answers.COLUMN + column.letter(), Message.of("spreadsheet.ask.least-sign", column.name()));
                edit.given().remove(Column.LEAST_FORCE);
            } else {
                findings.warn(Message.of("spreadsheet.note.least-sign", column.name()), edit.mark());
            }
        }
    }

    private static void envelop(RowEdit edit, Map<String, Double> named) {
        List<Map.Entry<String, Double>> all = new ArrayList<>(named.entrySet());
        Stream.of(Column.FORCE, Column.LEAST_FORCE)
                .flatMap(column -> Stream.ofNullable(edit.given().get(column)))
                .forEach(force -> all.add(Map.entry("", force.doubleValue())));
        Map.Entry<String, Double> greatest = Collections.max(all, Map.Entry.comparingByValue());
        Map.Entry<String, Double> least = Collections.min(all, Map.Entry.comparingByValue());
        edit.given().put(Column.FORCE, DoubleNode.valueOf(greatest.getValue()));
        edit.blank().add(Column.LEAST_FORCE);
        if (least.getValue() < greatest.getValue()) {
            edit.given().put(Column.LEAST_FORCE, DoubleNode.valueOf(least.getValue()));
        }
        String source = (greatest.getValue() > 0 ? greatest : least).getKey();
        if (!source.isBlank()) {
            edit.given().put(Column.LOAD_CASE, StringNode.valueOf(source));
        }
    }

    private ForceBasis likelyBasis() {
        Optional<FileColumn> force = layout.find(Column.FORCE);
        if (force.isEmpty()
                && layout.find(Column.COMBINED_FORCE).isEmpty()
                && layout.find(Column.CASE_FORCE).isPresent()) {
            if (layout.titles().sayDesign()) {
                findings.ask(Answers.FORCES, Message.of("spreadsheet.ask.forces"));
            }
            return ForceBasis.CHARACTERISTIC;
        }
        if (force.filter(layout::mayBeCharacteristic).isPresent()) {
            findings.ask(Answers.FORCES, Message.of("spreadsheet.ask.forces"));
        }
        return ForceBasis.DESIGN;
    }

    /** An export may rightly have no negative least force. */
    private boolean lacksSign(Answers answers) {
        return layout.find(Column.LEAST_FORCE)
                .filter(column -> answers.text(Answers.COLUMN + column.letter()).isEmpty())
                .filter(any -> !layout.isExport())
                .filter(column -> forces.rows().table().rows().stream()
                        .noneMatch(row -> NumberReader.roughly(Row.at(row.cells(), column.index())) < 0))
                .isPresent();
    }
}
