package tirante.app.teaching;

import java.util.Map;
import tirante.app.teaching.variant.Variants;
import tirante.engine.member.document.MemberDocument;
import tirante.engine.nbr8800.Calculation;

/**
 * An example that can be shown, in one language.
 *
 * @param credit the source of a shipped example, or the name of the instructor
 * @param listed whether the gallery lists it
 */
public record Example(
        String id,
        ExampleContent content,
        Calculation calculation,
        String credit,
        boolean listed,
        Commentary commentary) {
    public static String address(String id) {
        return "/examples/" + id;
    }

    public String address() {
        return address(id);
    }

    public String title() {
        return content.title();
    }

    public ExampleMode mode() {
        return content.mode();
    }

    public Example inMode(ExampleMode mode) {
        return new Example(id, content.withMode(mode), calculation, credit, listed, commentary);
    }

    public Variants variants() {
        return new Variants(
                calculation,
                content.title(),
                content.statement(),
                content.setup().fixed());
    }

    /**
     * Returns a numbered variant as students see it. Its solution opens only where the author chose an exercise with a
     * solution: a worked example shows the way with its own numbers.
     */
    public Example variant(long number) {
        return drawn(id + "/" + number)
                .inMode(mode() == ExampleMode.GUIDED ? ExampleMode.GUIDED : ExampleMode.EXERCISE);
    }

    /**
     * Returns the variant of a seed, or this example if it has none. Notes speak of the example's results, and are left
     * out.
     */
    public Example drawn(String seed) {
        return variants()
                .draw(seed)
                .map(drawn -> new Example(
                        id,
                        new ExampleContent(
                                drawn.title(),
                                drawn.statement(),
                                mode(),
                                content.units(),
                                MemberDocument.write(drawn.calculation().member()),
                                Map.of(),
                                content.setup()),
                        drawn.calculation(),
                        credit,
                        listed,
                        Commentary.NONE))
                .orElse(this);
    }
}
