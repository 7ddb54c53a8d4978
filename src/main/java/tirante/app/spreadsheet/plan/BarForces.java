package tirante.app.spreadsheet.plan;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import tirante.app.project.Marks;
import tirante.app.project.Progress;
import tirante.app.spreadsheet.column.Answers;
import tirante.app.spreadsheet.column.BadCellException;
import tirante.app.spreadsheet.column.CellReader;
import tirante.app.spreadsheet.column.CellWords;
import tirante.app.spreadsheet.column.Column;
import tirante.app.spreadsheet.column.FileColumn;
import tirante.app.spreadsheet.column.NumberReader;
import tirante.app.spreadsheet.column.TableLayout;
import tirante.app.spreadsheet.table.Cell;
import tirante.app.spreadsheet.table.Row;
import tirante.engine.member.Limits;
import tirante.engine.text.Keyed;
import tirante.engine.text.Message;

/** Reads the rows of a force table into one envelope for each bar. */
final class BarForces {
    /** Which load cases count. */
    enum Cases implements Keyed {
        ALL,
        COMBINATIONS
    }

    /**
     * What the table says of one bar.
     *
     * @param row is the first that names it
     * @param length is its furthest station in mm, or 0
     */
    record Bar(int row, String name, Envelope envelope, boolean bent, double length) {
        Bar with(Bar later) {
            return new Bar(
                    row, name, envelope.with(later.envelope), bent || later.bent, Math.max(length, later.length));
        }
    }

    /** A moment below this, in the file's own unit, is the solver's noise. */
    private static final double LEAST_MOMENT = 0.005;

    private final DataRows rows;
    private final ImportFindings findings;
    private final TableLayout layout;
    private final Cases cases;
    private final boolean barNodeCase;
    private final List<FileColumn> moments;
    private final Map<String, Bar> bars = new LinkedHashMap<>();
    private final Map<String, Boolean> caseTypes = new HashMap<>();
    private final Set<String> simpleCases = new LinkedHashSet<>();

    private BarForces(DataRows rows, ImportFindings findings, Answers answers) {
        this.rows = rows;
        this.findings = findings;
        this.layout = rows.layout();
        this.cases = answers.choice(Answers.CASES, Cases.values()).orElse(Cases.ALL);
        this.barNodeCase =
                layout.find(Column.MARK).filter(FileColumn::holdsBarNodeCase).isPresent();
        this.moments = layout.columns().stream()
                .filter(column -> column.meaning() == Column.BENDING)
                .toList();
    }

    static List<Bar> of(DataRows rows, ImportFindings findings, Answers answers, Progress progress) {
        BarForces forces = new BarForces(rows, findings, answers);
        rows.forEach(progress, forces::read);
        forces.warnOfCases();
        return List.copyOf(forces.bars.values());
    }

    private void read(int row, String mark, List<Cell> cells) {
        String name = mark;
        String loadCase = Row.at(cells, layout.indexOf(Column.LOAD_CASE)).text();
        String type = Row.at(cells, layout.indexOf(Column.CASE_TYPE)).excerpt();
        boolean simple =
                !type.isEmpty() && !caseTypes.computeIfAbsent(type, any -> CellWords.means(type, "combination"));
        if (barNodeCase) {
            String[] parts = mark.split("/", 3);
            if (parts.length < 3 || parts[0].isBlank()) {
                findings.error(row, Column.MARK, Message.of("spreadsheet.cell.bar-node-case", mark));
                return;
            }
            name = parts[0].strip();
            loadCase = parts[2].strip();
            // Robot marks a combination with (C), and names those that it generates ULS/1, ELU+ and so on.
            simple = !loadCase.contains("(C)") && !loadCase.matches("(?:ULS|ELU).*");
        }
        loadCase = loadCase.substring(0, Math.min(loadCase.length(), Limits.NAME_CHARACTERS))
                .strip();
        Optional<Envelope> envelope = force(row, cells, Column.FORCE, loadCase);
        boolean hasLeast =
                !CellReader.saysNothing(Row.at(cells, layout.indexOf(Column.LEAST_FORCE)), Column.LEAST_FORCE);
        Optional<Envelope> least = hasLeast ? force(row, cells, Column.LEAST_FORCE, loadCase) : envelope;
        if (simple) {
            simpleCases.add(loadCase.isEmpty() ? type : loadCase);
        }
        if (envelope.isPresent() && least.isPresent() && !(simple && cases == Cases.COMBINATIONS)) {
            bars.merge(
                    Marks.key(name),
                    new Bar(row, name, envelope.get().with(least.get()), isBent(cells), station(cells)),
                    Bar::with);
        }
    }

    private Optional<Envelope> force(int row, List<Cell> cells, Column meaning, String loadCase) {
        FileColumn column = layout.find(meaning).orElseThrow();
        Cell cell = Row.at(cells, column.index());
        return rows.read(row, meaning, () -> {
            if (CellReader.saysNothing(cell, meaning)) {
                throw BadCellException.of("required");
            }
            double force = rows.reader().number(cell, column, meaning);
            if (Math.abs(force) > Limits.LOAD) {
                throw BadCellException.of("huge-force", cell.excerpt(), Limits.LOAD);
            }
            return Envelope.of(new Envelope.Reading(row, force, cell.excerpt(), loadCase));
        });
    }

    /** Either reading of 1.234 is bending, so nothing need be asked. */
    private boolean isBent(List<Cell> cells) {
        return moments.stream()
                .map(column -> Row.at(cells, column.index()))
                .anyMatch(cell -> Math.abs(NumberReader.roughly(cell)) >= LEAST_MOMENT);
    }

    /** A station that cannot be read matters only to a bar that is to be sized, and then its length is asked for. */
    private double station(List<Cell> cells) {
        FileColumn column = layout.find(Column.STATION).orElse(null);
        try {
            return column == null || column.unit() == null
                    ? 0
                    : rows.reader().number(Row.at(cells, column.index()), column, Column.STATION);
        } catch (BadCellException unreadable) {
            return Double.NaN;
        }
    }

    private void warnOfCases() {
        Message warning =
                Message.of(cases == Cases.ALL ? "spreadsheet.note.simple-cases" : "spreadsheet.note.cases-left-out");
        simpleCases.forEach(name -> findings.warn(warning, name));
        if (!barNodeCase && layout.find(Column.CASE_TYPE).isEmpty()) {
            findings.warn(Message.of("spreadsheet.note.no-case-type"), "");
        }
    }
}
