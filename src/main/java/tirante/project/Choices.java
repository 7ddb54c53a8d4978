package tirante.project;

import java.util.ArrayList;
import java.util.List;
import tirante.member.document.Fields;
import tirante.text.FieldError;
import tirante.text.InvalidInputException;
import tirante.text.Keyed;
import tools.jackson.databind.node.JsonNodeFactory;

/** Reads a request parameter that names one of a few constants. */
public final class Choices {
    private Choices() {}

    /** The constant with this key, or an {@link InvalidInputException} that names the parameter and its choices. */
    public static <E extends Keyed> E require(String parameter, String key, E[] choices) {
        List<FieldError> errors = new ArrayList<>();
        E choice = new Fields(JsonNodeFactory.instance.objectNode().put(parameter, key), "", errors)
                .choice(parameter, choices);
        if (choice == null) {
            throw new InvalidInputException(errors);
        }
        return choice;
    }
}
