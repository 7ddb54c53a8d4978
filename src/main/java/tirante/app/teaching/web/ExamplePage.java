package tirante.app.teaching.web;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.springframework.web.util.UriComponentsBuilder;
import tirante.app.editor.MemberLinks;
import tirante.app.editor.form.MemberForm;
import tirante.app.teaching.Commentary;
import tirante.app.teaching.Example;
import tirante.app.teaching.exercise.Exercise;
import tirante.app.teaching.exercise.Prompt;
import tirante.app.teaching.markdown.Markdown;
import tirante.engine.formula.Printing;
import tirante.engine.formula.Units;
import tirante.engine.report.SheetView;
import tirante.engine.text.InvalidInputException;
import tirante.engine.text.Keyed;
import tirante.engine.text.Language;

/**
 * One example for the fragments of {@code example/parts}, worked or as an exercise. Its whole state is in its address.
 * What an exercise hides is left out here, so that no template has it to leak.
 */
public final class ExamplePage {
    /** This query parameter says how many parts of the solution are open. */
    private static final String STEPS = "steps";

    private static final String UNITS = "units";
    private static final String VARIANT = "variant";

    /** A variant's number may be as long as a student's registration number. */
    private static final int VARIANT_DIGITS = 15;

    /** The part of the solution that opens next. */
    public record NextStep(int number, String title) {}

    private final Example example;
    private final boolean exercise;
    private final String path;
    private final @Nullable String collection;
    private final Map<String, String> parameters;
    private final Printing printing;
    private final ExampleMarkup markup;
    private final SheetView solution;
    private final int steps;
    private final @Nullable Long variant;

    /**
     * Makes the page of an example.
     *
     * @param practice whether to show a worked example as an exercise
     * @param path the path of this page, without its query
     * @param collection the id of the collection that led here
     */
    ExamplePage(
            Example example,
            boolean practice,
            String path,
            @Nullable String collection,
            Map<String, String> parameters,
            Language language) {
        this.example = example;
        this.exercise = practice || example.mode().hidesResults();
        this.path = path;
        this.collection = collection;
        this.parameters = parameters;
        this.variant = variantIn(parameters).orElse(null);
        this.printing = new Printing(
                language,
                Keyed.find(Units.values(), parameters.get(UNITS))
                        .orElse(example.content().units()));
        this.markup = new ExampleMarkup(example, printing);
        this.solution = markup.solution().linkingRules();
        String asked = parameters.getOrDefault(STEPS, "");
        this.steps = example.mode().opensSolution() && asked.matches("[0-9]{1,2}")
                ? Math.min(Integer.parseInt(asked), stepCount())
                : 0;
    }

    /** Returns the number of the variant that a query asks for, or throws an error that names the parameter. */
    static Optional<Long> variantIn(Map<String, String> parameters) {
        String typed = parameters.getOrDefault(VARIANT, "").strip();
        if (!typed.matches("[0-9]{0," + VARIANT_DIGITS + "}")) {
            throw InvalidInputException.of(VARIANT, "variant.error.number", VARIANT_DIGITS);
        }
        return typed.isEmpty() ? Optional.empty() : Optional.of(Long.parseLong(typed));
    }

    public @Nullable Long variant() {
        return variant;
    }

    /** Returns the address of the next variant, or null if this exercise has none. */
    public @Nullable String otherNumbers() {
        return exercise && (variant != null || example.variants().exist())
                ? link(path, printing.units(), variant == null ? 1 : variant + 1)
                : null;
    }

    /** Returns the name under which the browser keeps the answers. Both addresses of an exercise share it. */
    public String memoryKey() {
        return example.id() + "/" + Objects.toString(variant, "") + "/"
                + printing.units().key();
    }

    public Example example() {
        return example;
    }

    public boolean isExercise() {
        return exercise;
    }

    public ExampleMarkup markup() {
        return markup;
    }

    public String path() {
        return path;
    }

    public @Nullable String collection() {
        return collection;
    }

    public Units units() {
        return printing.units();
    }

    /** Returns a link to another page of examples that keeps this page's units and collection. */
    public String link(String address) {
        return link(address, printing.units(), null);
    }

    public String inOtherUnits() {
        return link(path, printing.units() == Units.CM ? Units.MM : Units.CM, variant);
    }

    /** Whether the results are on show: on a worked example, or once the whole solution has been opened. */
    public boolean isSolved() {
        return !exercise || steps == stepCount();
    }

    public String sheet() {
        return (exercise ? solution.parts(0, steps) : solution.full()).toString();
    }

    public int steps() {
        return steps;
    }

    public int stepCount() {
        return solution.partTitles().size();
    }

    public @Nullable NextStep nextStep() {
        return example.mode().opensSolution() && steps < stepCount()
                ? new NextStep(steps + 1, solution.partTitles().get(steps))
                : null;
    }

    /** Returns the calculator's query, or null until the example is solved, since it leads to every answer. */
    public @Nullable String query() {
        return isSolved()
                ? MemberForm.of(example.calculation().member(), printing.language())
                        .with(UNITS, printing.units().key())
                        .query()
                : null;
    }

    public @Nullable String closingQuestion() {
        Commentary.WhatIf whatIf = example.commentary().whatIf();
        return whatIf == null ? null : Markdown.render(whatIf.question()).toString();
    }

    /** Returns the address of the what-if page, set to answer the closing question if there is one. */
    public @Nullable String whatIf() {
        Commentary.WhatIf whatIf = example.commentary().whatIf();
        String change =
                whatIf == null ? "" : "&change=" + whatIf.field() + "&to." + whatIf.field() + "=" + whatIf.value();
        return isSolved() ? MemberLinks.WHAT_IF + "?" + query() + change : null;
    }

    public List<AnswerField> answers() {
        Exercise judge = new Exercise(example.calculation(), printing.units());
        List<AnswerField> answers = new ArrayList<>();
        for (Prompt prompt : judge.asked(example.content().setup().asked())) {
            String typed = parameters.getOrDefault(prompt.key(), "");
            answers.add(AnswerField.of(prompt, judge, markup, typed, judge.judge(prompt, typed)));
        }
        return answers;
    }

    public long count(List<AnswerField> answers, String outcome) {
        return answers.stream()
                .filter(answer -> answer.outcome().equals(outcome))
                .count();
    }

    private String link(String address, Units units, @Nullable Long number) {
        UriComponentsBuilder link = UriComponentsBuilder.fromPath(address);
        if (number != null) {
            link.queryParam(VARIANT, number);
        }
        if (units != example.content().units()) {
            link.queryParam(UNITS, units.key());
        }
        if (collection != null) {
            link.queryParam("in", collection);
        }
        return link.toUriString();
    }
}
