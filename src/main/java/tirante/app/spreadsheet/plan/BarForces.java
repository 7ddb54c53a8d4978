package tirante.app.spreadsheet.plan;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import tirante.app.project.Marks;
import tirante.app.project.Progress;
import tirante.app.spreadsheet.column.Answers;
import tirante.app.spreadsheet.column.BadCellException;
import tirante.app.spreadsheet.column.CellReader;
import tirante.app.spreadsheet.column.CellWords;
import tirante.app.spreadsheet.column.Column;
import tirante.app.spreadsheet.column.FileColumn;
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

    private final DataRows rows;
    private final ImportFindings findings;
    private final TableLayout layout;
    private final Cases cases;
    private final Tension tension;
    private final boolean barNodeCase;
    private final Map<String, Bar> bars = new LinkedHashMap<>();
    private final Map<String, Boolean> caseTypes = new HashMap<>();
    private final Set<String> simpleCases = new LinkedHashSet<>();

    private BarForces(DataRows rows, ImportFindings findings, Answers answers) {
        this.rows = rows;
        this.findings = findings;
        this.layout = rows.layout();
        this.cases = answers.choice(Answers.CASES, Cases.values()).orElse(Cases.ALL);
        this.tension = Tension.of(layout.program(), answers).orElse(Tension.POSITIVE);
        this.barNodeCase =
                layout.find(Column.MARK).filter(FileColumn::holdsBarNodeCase).isPresent();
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
        Optional<Envelope> envelope = envelope(row, cells, loadCase);
        if (simple) {
            simpleCases.add(loadCase.isEmpty() ? type : loadCase);
        }
        if (envelope.isPresent() && !(simple && cases == Cases.COMBINATIONS)) {
            bars.merge(
                    Marks.key(name), new Bar(row, name, envelope.get(), rows.isBent(cells), station(cells)), Bar::with);
        }
    }

    /** A row needs its force, unless it gives a compression in a column of its own. */
    private Optional<Envelope> envelope(int row, List<Cell> cells, String loadCase) {
        boolean pushed = !saysNothing(cells, Column.COMPRESSION);
        List<Optional<Envelope>> forces = Stream.of(Column.FORCE, Column.LEAST_FORCE, Column.COMPRESSION)
                .filter(meaning -> !saysNothing(cells, meaning) || (meaning == Column.FORCE && !pushed))
                .map(meaning -> force(row, cells, meaning, loadCase))
                .toList();
        return forces.contains(Optional.<Envelope>empty())
                ? Optional.empty()
                : forces.stream().flatMap(Optional::stream).reduce(Envelope::with);
    }

    private boolean saysNothing(List<Cell> cells, Column meaning) {
        return CellReader.saysNothing(Row.at(cells, layout.indexOf(meaning)), meaning);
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
            // Offices write compressions with either sign, and the envelope keeps the signs of the file.
            double pushing = tension == Tension.POSITIVE ? -Math.abs(force) : Math.abs(force);
            double signed = meaning == Column.COMPRESSION ? pushing : force;
            return Envelope.of(new Envelope.Reading(row, signed, cell.excerpt(), loadCase));
        });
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
