package tirante.app.spreadsheet.plan;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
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
import tirante.engine.member.load.CaseNames;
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
     * @param described is what its first row says besides the force
     * @param byCase has the envelope along the bar under each load case. It holds no combinations
     * @param length is its furthest station in mm, or 0
     */
    record Bar(RowEdit described, Envelope envelope, Map<String, Envelope> byCase, boolean bent, double length) {
        int row() {
            return described.row();
        }

        String name() {
            return described.mark();
        }

        Bar with(Bar later) {
            later.byCase.forEach((name, forces) -> byCase.merge(name, forces, Envelope::with));
            return new Bar(
                    described,
                    envelope.with(later.envelope),
                    byCase,
                    bent || later.bent,
                    Math.max(length, later.length));
        }
    }

    /** The shapes of vibration and of buckling have no scale, so their figures are not forces. */
    private static final Pattern MODE_TYPE = Pattern.compile("(?i).*(?:modal|buckling|flambagem).*");

    private static final Pattern MODE_NAME = Pattern.compile("(?i)(?:modal|mod[eo]|buckling)(?:[\\W\\d_].*)?");

    private final DataRows rows;
    private final ImportFindings findings;
    private final TableLayout layout;
    private final Answers answers;
    private final Cases cases;
    private final ForceCells forces;
    private final MemberCells described;
    private final boolean barNodeCase;
    private final Map<String, Bar> bars = new LinkedHashMap<>();
    private final Map<String, Boolean> caseTypes = new HashMap<>();
    private final Map<String, Boolean> combinationNames = new HashMap<>();
    private final Set<String> simpleCases = new LinkedHashSet<>();
    private final Set<String> modes = new LinkedHashSet<>();
    private final Set<String> loadCases = new LinkedHashSet<>();
    private boolean hasCombinations;

    BarForces(ForceCells forces, Answers answers) {
        this.rows = forces.rows();
        this.findings = rows.findings();
        this.layout = rows.layout();
        this.answers = answers;
        this.forces = forces;
        this.described = new MemberCells(rows);
        this.cases = answers.choice(Answers.CASES, Cases.values()).orElse(Cases.ALL);
        this.barNodeCase =
                layout.find(Column.MARK).filter(FileColumn::holdsBarNodeCase).isPresent();
    }

    List<Bar> read(Progress progress) {
        rows.forEach(progress, this::read);
        modes.forEach(name -> findings.note(Message.of("spreadsheet.note.modes"), name));
        return List.copyOf(bars.values());
    }

    /** Says, once the rows are read, whether their forces are to be combined. It asks when the table leaves a doubt. */
    ForceBasis basis() {
        ForceBasis basis = answers.choice(Answers.FORCES, ForceBasis.values()).orElseGet(this::likelyBasis);
        if (basis == ForceBasis.DESIGN) {
            warnOfCases();
        } else if (hasCombinations) {
            findings.warn(Message.of("spreadsheet.note.combinations-left-out"), "");
        }
        return basis;
    }

    private ForceBasis likelyBasis() {
        FileColumn force = layout.find(Column.FORCE).orElseThrow();
        if (hasCombinations || bars.isEmpty() || force.isHeaded("design-force")) {
            return ForceBasis.DESIGN;
        }
        long guessed = loadCases.stream()
                .filter(name -> CaseNames.category(name).isPresent())
                .count();
        boolean said = layout.mayBeCharacteristic(force);
        if (!layout.titles().sayDesign() && (guessed == loadCases.size() || (said && loadCases.size() > 1))) {
            return ForceBasis.CHARACTERISTIC;
        }
        if (said || guessed > 0 || !simpleCases.isEmpty()) {
            findings.ask(Answers.FORCES, Message.of("spreadsheet.ask.forces"));
        }
        return ForceBasis.DESIGN;
    }

    private void read(int row, String mark, List<Cell> cells) {
        String name = mark;
        String loadCase = layout.all(Column.LOAD_CASE).stream()
                .map(column -> Row.at(cells, column.index()).text())
                .reduce("", (first, second) -> second.isEmpty() ? first : second);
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
        boolean combination = (barNodeCase || !type.isEmpty())
                ? !simple
                : combinationNames.computeIfAbsent(loadCase, CaseNames::isCombination);
        if (!combination
                && (MODE_TYPE.matcher(type).matches()
                        || MODE_NAME.matcher(loadCase).matches())) {
            modes.add(loadCase.isEmpty() ? type : loadCase);
            return;
        }
        Optional<Envelope> envelope = envelope(row, cells, loadCase);
        hasCombinations |= combination;
        if (simple) {
            simpleCases.add(loadCase.isEmpty() ? type : loadCase);
        }
        if (envelope.isPresent() && !(simple && cases == Cases.COMBINATIONS)) {
            Map<String, Envelope> byCase = new LinkedHashMap<>();
            if (!combination) {
                String caseName = loadCase.isEmpty()
                        ? layout.find(Column.FORCE).orElseThrow().caseName()
                        : loadCase;
                loadCases.add(caseName);
                byCase.put(caseName, envelope.get());
            }
            Bar earlier = bars.get(Marks.key(name));
            Bar bar = new Bar(
                    earlier == null ? described.read(row, name, cells) : earlier.described(),
                    envelope.get(),
                    byCase,
                    rows.isBent(cells),
                    station(cells));
            bars.merge(Marks.key(name), bar, Bar::with);
        }
    }

    /** A row needs its force, unless it gives a compression in a column of its own. */
    private Optional<Envelope> envelope(int row, List<Cell> cells, String loadCase) {
        boolean pushed = !saysNothing(cells, Column.COMPRESSION);
        List<Optional<Envelope>> read = Stream.of(Column.FORCE, Column.LEAST_FORCE, Column.COMPRESSION)
                .filter(meaning -> !saysNothing(cells, meaning) || (meaning == Column.FORCE && !pushed))
                .map(meaning -> force(row, cells, meaning, loadCase))
                .toList();
        return read.contains(Optional.<Envelope>empty())
                ? Optional.empty()
                : read.stream().flatMap(Optional::stream).reduce(Envelope::with);
    }

    private boolean saysNothing(List<Cell> cells, Column meaning) {
        return CellReader.saysNothing(Row.at(cells, layout.indexOf(meaning)), meaning);
    }

    /** The envelope keeps the signs of the file, which the preview shows even before the sign of tension is known. */
    private Optional<Envelope> force(int row, List<Cell> cells, Column meaning, String loadCase) {
        FileColumn column = layout.find(meaning).orElseThrow();
        return forces.read(row, cells, column)
                .map(force -> Envelope.of(new Envelope.Reading(
                        row,
                        forces.tension().signed(force),
                        Row.at(cells, column.index()).excerpt(),
                        loadCase)));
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
