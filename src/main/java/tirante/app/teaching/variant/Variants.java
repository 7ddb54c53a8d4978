package tirante.app.teaching.variant;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import tirante.engine.nbr8800.Calculation;
import tirante.engine.nbr8800.Nbr8800;
import tirante.engine.sheet.Status;
import tirante.engine.text.InvalidInputException;
import tools.jackson.databind.node.ObjectNode;

/** The variants of one exercise. Numbers are drawn until they make a sound problem with the example's lesson. */
public final class Variants {
    private static final int MOST_DRAWS = 120;

    /**
     * From this draw on, some data are left as they are and either verdict will do, so that a tight example varies too.
     */
    private static final int EASED_FROM = 60;

    /**
     * Something that this member could vary.
     *
     * @param heldBy the words of the title, the statement or the member that a variant would make false, or null if it
     *     may vary
     */
    public record Option(
            VariedDatum datum, boolean varies, @Nullable String heldBy) {}

    /** One variant, with the texts that quote its own data. */
    public record Drawn(Calculation calculation, String title, String statement) {}

    private final MemberFigures member;
    private final QuotedData title;
    private final QuotedData statement;
    private final Set<VariedDatum> fixed;
    private final Map<VariedDatum, String> held = new EnumMap<>(VariedDatum.class);

    /** Everything varies that can, apart from the data in {@code fixed}. */
    public Variants(Calculation calculation, String title, String statement, Set<VariedDatum> fixed) {
        this.member = new MemberFigures(calculation);
        this.title = new QuotedData(title, member);
        this.statement = new QuotedData(statement, member);
        this.fixed = fixed;
        held.putAll(new QuotedData(member.texts(), member).quoted());
        held.putAll(this.statement.held());
        held.putAll(this.title.held());
    }

    public List<Option> options() {
        return Arrays.stream(VariedDatum.values())
                .filter(member::has)
                .map(datum -> new Option(datum, !fixed.contains(datum) && !held.containsKey(datum), held.get(datum)))
                .toList();
    }

    /** Whether there is anything to draw. The verdict alone is not, since it only follows the other data. */
    public boolean exist() {
        return varied().stream().anyMatch(datum -> datum != VariedDatum.VERDICT);
    }

    /** Returns the variant of a seed, or nothing if no other numbers keep the lesson. */
    public Optional<Drawn> draw(String seed) {
        if (!exist()) {
            return Optional.empty();
        }
        Set<VariedDatum> varied = varied();
        Calculation example = member.calculation();
        Lesson lesson = Lesson.of(example);
        VariantDraw draw = new VariantDraw(member, seed);
        boolean free = varied.contains(VariedDatum.VERDICT);
        boolean overloaded = free ? draw.coin() : isOverloaded(example);
        for (int i = 0; i < MOST_DRAWS; i++) {
            boolean eased = i >= EASED_FROM;
            boolean wanted = (free && eased) ? draw.coin() : overloaded;
            Set<VariedDatum> drawn = EnumSet.copyOf(varied);
            drawn.removeIf(datum -> eased && datum != VariedDatum.LOADS && draw.coin());
            Calculation variant = candidate(draw, drawn, wanted);
            if (variant != null
                    && isSound(variant, lesson)
                    && (!member.has(VariedDatum.LOADS) || isOverloaded(variant) == wanted)) {
                MemberFigures figures = new MemberFigures(variant);
                return Optional.of(new Drawn(variant, title.rewrittenFor(figures), statement.rewrittenFor(figures)));
            }
        }
        return Optional.empty();
    }

    private Set<VariedDatum> varied() {
        return options().stream()
                .filter(Option::varies)
                .map(Option::datum)
                .collect(Collectors.toCollection(() -> EnumSet.noneOf(VariedDatum.class)));
    }

    /** Loads the member to a utilisation that is plainly on one side of 1, and not so far that it needs no working. */
    private static @Nullable Calculation candidate(VariantDraw draw, Set<VariedDatum> varied, boolean overloaded) {
        ObjectNode document = draw.next(varied);
        try {
            if (varied.contains(VariedDatum.LOADS)) {
                double target = overloaded ? draw.percent(105, 130) : draw.percent(70, 95);
                Double utilisation = Nbr8800.check(document).sheet().utilisation();
                if (utilisation == null || utilisation <= 0) {
                    return null;
                }
                // With two digits, a small correction of the engine seldom reaches the loads.
                draw.scaleLoads(
                        document,
                        BigDecimal.valueOf(target / utilisation)
                                .round(new MathContext(2))
                                .doubleValue());
            }
            return Nbr8800.check(document);
        } catch (InvalidInputException doesNotFit) {
            return null;
        }
    }

    private boolean isSound(Calculation variant, Lesson lesson) {
        Calculation example = member.calculation();
        return Lesson.of(variant).equals(lesson)
                && !Lesson.addsWarning(example.sheet(), variant.sheet())
                && !Lesson.isCloseCall(variant.sheet())
                && !variant.member().equals(example.member());
    }

    private static boolean isOverloaded(Calculation calculation) {
        return calculation.sheet().governing().status() == Status.FAIL;
    }
}
