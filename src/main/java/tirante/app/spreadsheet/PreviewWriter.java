package tirante.app.spreadsheet;

import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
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
import tirante.engine.sheet.CheckId;
import tirante.engine.text.Decimals;
import tirante.engine.text.Language;
import tirante.engine.text.TypedUnit;
import tirante.engine.text.Typography;
import tools.jackson.databind.JsonNode;

/** Turns the outcome of reading an upload into a preview in one language. */
record PreviewWriter(Language language) {
    private static final int MOST_ERRORS = 1000;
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
            return new Preview(questions, null, List.of(), 0, List.of(), List.of(), List.of(), List.of(), 0, "");
        }
        ImportFindings findings = plan.findings();
        findings.questions()
                .forEach(question -> questions.putIfAbsent(
                        question.field(), question.message().in(language)));
        TypedUnit unit = table.layout().find(Column.FORCE).map(FileColumn::unit).orElse(TypedUnit.NONE);
        return new Preview(
                questions,
                source(table, plan.tension()),
                findings.errors().stream()
                        .limit(MOST_ERRORS)
                        .map(error -> new Preview.CellError(
                                error.row(),
                                error.columnName().in(language),
                                error.problem().in(language)))
                        .toList(),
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
                attempt.allowsImport() ? plan.fingerprint() : "");
    }

    private Preview.Source source(Table table, @Nullable Tension tension) {
        TableLayout layout = table.layout();
        return new Preview.Source(
                table.format().in(language),
                table.sheets(),
                table.sheet(),
                layout.headingRow(),
                layout.kind().key(),
                layout.program().key(),
                tension == null ? "" : tension.key(),
                layout.columns().stream().map(PreviewWriter::field).toList());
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
        CheckId obstacle = after.obstacle();
        return new Preview.Line(
                line.row(),
                line.mark(),
                line.effect().key(),
                after.section(language),
                force == null ? "" : Decimals.between(force, 1, 2, language),
                after.status(),
                after.label().in(language),
                obstacle == null ? "" : obstacle.label().in(language),
                before == null || before.status().equals(after.status())
                        ? ""
                        : before.label().in(language),
                line.differences().stream()
                        .map(difference -> new Preview.Difference(
                                difference.column().heading(language),
                                value(difference.column(), difference.before()),
                                value(difference.column(), difference.after())))
                        .toList(),
                after.warnings().in(language));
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
