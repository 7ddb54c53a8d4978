package tirante.app.spreadsheet;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import tirante.app.project.member.Summary;
import tirante.app.spreadsheet.column.CellWriter;
import tirante.app.spreadsheet.column.Column;
import tirante.app.spreadsheet.column.FileColumn;
import tirante.app.spreadsheet.column.Table;
import tirante.app.spreadsheet.column.TableLayout;
import tirante.app.spreadsheet.plan.Envelope;
import tirante.app.spreadsheet.plan.ImportFindings;
import tirante.app.spreadsheet.plan.Plan;
import tirante.app.spreadsheet.plan.Tension;
import tirante.app.spreadsheet.table.FileLimits;
import tirante.app.spreadsheet.table.Row;
import tirante.engine.sheet.CheckId;
import tirante.engine.text.Decimals;
import tirante.engine.text.Language;
import tirante.engine.text.Message;
import tirante.engine.text.TypedUnit;
import tirante.engine.text.Typography;
import tools.jackson.databind.JsonNode;

/** Turns the outcome of reading an upload into a preview in one language. */
record PreviewWriter(Language language) {
    private static final int MOST_ERRORS = 1000;
    private static final int ROWS_SHOWN = 3;
    private static final int LONGEST_VALUE = 120;

    static Preview write(ImportAttempt attempt, Language language) {
        return new PreviewWriter(language).preview(attempt);
    }

    private Preview preview(ImportAttempt attempt) {
        Map<String, String> questions = new LinkedHashMap<>();
        attempt.problems()
                .forEach(problem ->
                        questions.put(problem.field(), problem.message().in(language)));
        Table table = attempt.table();
        Plan plan = attempt.plan();
        if (table == null || plan == null) {
            return new Preview(
                    questions, null, List.of(), 0, List.of(), List.of(), List.of(), List.of(), 0, "", List.of());
        }
        ImportFindings findings = plan.findings();
        findings.questions()
                .forEach(question -> questions.putIfAbsent(
                        question.field(), question.message().in(language)));
        TypedUnit unit = table.layout().find(Column.FORCE).map(FileColumn::unit).orElse(TypedUnit.NONE);
        return new Preview(
                questions,
                source(table, plan),
                errors(findings),
                findings.errorCount(),
                findings.warnings(language),
                findings.notes(language),
                plan.lines().stream()
                        .sorted(Comparator.comparing(line -> line.effect() == Plan.Effect.LEAVE))
                        .map(this::line)
                        .toList(),
                plan.bars().stream()
                        .sorted(Comparator.comparing(bar -> bar.member().isEmpty()))
                        .limit(FileLimits.MEMBERS)
                        .map(bar -> bar(bar, plan.tension(), unit))
                        .toList(),
                plan.bars().size(),
                attempt.allowsImport() ? plan.fingerprint() : "",
                plan.cases().stream()
                        .map(each -> new Preview.Case(
                                each.name(),
                                each.category() == null ? "" : each.category().key()))
                        .toList());
    }

    /** Lists each cause once, with all the rows that have it. */
    private List<Preview.CellError> errors(ImportFindings findings) {
        Map<List<Message>, List<ImportFindings.CellError>> byCause = findings.errors().stream()
                .collect(Collectors.groupingBy(
                        error -> List.of(error.columnName(), error.problem()),
                        LinkedHashMap::new,
                        Collectors.toList()));
        return byCause.values().stream()
                .limit(MOST_ERRORS)
                .map(same -> new Preview.CellError(
                        same.get(0).row(),
                        ranges(same.stream()
                                .map(ImportFindings.CellError::row)
                                .distinct()
                                .toList()),
                        same.get(0).columnName().in(language),
                        same.get(0).problem().in(language),
                        isDetailable(same.get(0))))
                .toList();
    }

    private static boolean isDetailable(ImportFindings.CellError error) {
        return error.column().isDetail()
                && Set.of("spreadsheet.cell.required", "spreadsheet.cell.grid-or-holes", "error.no-weld")
                        .contains(error.problem().key());
    }

    /** Writes rising numbers as in "4–9, 12". */
    private static String ranges(List<Integer> rows) {
        List<String> ranges = new ArrayList<>();
        int first = 0;
        for (int i = 0; i < rows.size(); i++) {
            if (i + 1 == rows.size() || rows.get(i + 1) > rows.get(i) + 1) {
                ranges.add(first == i ? rows.get(i).toString() : rows.get(first) + "–" + rows.get(i));
                first = i + 1;
            }
        }
        return Typography.abbreviated(String.join(", ", ranges), LONGEST_VALUE);
    }

    private Preview.Source source(Table table, Plan plan) {
        Tension tension = plan.tension();
        TableLayout layout = table.layout();
        return new Preview.Source(
                table.format().in(language),
                table.sheets(),
                table.sheet(),
                layout.headingRow(),
                layout.kind().key(),
                layout.program().key(),
                tension == null ? "" : tension.key(),
                layout.columns().stream().map(PreviewWriter::field).toList(),
                table.rows().stream()
                        .limit(ROWS_SHOWN)
                        .map(Row::cells)
                        .map(cells -> layout.columns().stream()
                                .map(column -> Row.at(cells, column.index()).excerpt())
                                .toList())
                        .toList(),
                plan.findings().errors().stream().anyMatch(PreviewWriter::isDetailable)
                        || plan.lines().stream()
                                .flatMap(line -> line.details().missing().stream())
                                .anyMatch(Column::isDetail),
                plan.lines().stream().anyMatch(line -> line.details().missing().contains(Column.CONNECTION)));
    }

    private static Preview.Field field(FileColumn column) {
        Column meaning = column.meaning();
        TypedUnit unit = column.unit();
        List<String> units = meaning != null && column.lacksUnit()
                ? Arrays.stream(TypedUnit.values())
                        .filter(meaning.unit()::convertsTo)
                        .map(TypedUnit::symbol)
                        .toList()
                : List.of();
        return new Preview.Field(
                column.letter(),
                column.heading(),
                column.sample(),
                meaning == null ? "" : meaning.key(),
                unit == null ? "" : unit.symbol(),
                units);
    }

    private Preview.Line line(Plan.Line line) {
        Summary before = line.before();
        Summary after = line.after();
        Double force = after.force();
        Plan.Details details = line.details();
        return new Preview.Line(
                line.row(),
                line.mark(),
                line.effect().key(),
                after.section(language),
                force == null ? "" : Decimals.between(force, 1, 2, language),
                after.status(),
                after.label().in(language),
                listed(details.unmet().stream().map(CheckId::label)),
                before == null || before.status().equals(after.status())
                        ? ""
                        : before.label().in(language),
                line.differences().stream()
                        .map(difference -> new Preview.Difference(
                                difference.column().heading(language),
                                value(difference.column(), difference.before()),
                                value(difference.column(), difference.after())))
                        .toList(),
                after.warnings().in(language),
                listed(details.missing().stream().map(Column::label)),
                listed(details.assumed().stream().map(path -> Message.of("assumed.field." + path))));
    }

    private String listed(Stream<Message> names) {
        return names.map(name -> name.in(language)).collect(Collectors.joining(", "));
    }

    private String value(Column column, @Nullable JsonNode value) {
        return value == null ? "" : Typography.abbreviated(CellWriter.text(column, value, language), LONGEST_VALUE);
    }

    private Preview.Bar bar(Plan.Bar bar, @Nullable Tension tension, TypedUnit unit) {
        Tension sign = Objects.requireNonNullElse(tension, Tension.POSITIVE);
        Function<Envelope.Reading, Preview.Force> force = reading -> new Preview.Force(
                reading.written().matches(".*\\d")
                        ? (reading.written() + " " + unit.symbol()).strip()
                        : reading.written(),
                tension == null ? "" : Decimals.between(reading.force(), 1, 2, language) + " kN",
                reading.loadCase());
        Envelope.Reading least = bar.envelope().least(sign);
        return new Preview.Bar(
                bar.name(),
                bar.member(),
                force.apply(bar.envelope().greatest(sign)),
                force.apply(least),
                tension != null && least.force() < 0);
    }
}
