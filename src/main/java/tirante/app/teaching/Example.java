package tirante.app.teaching;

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
}
