package tirante.app.web;

import java.util.ArrayList;
import java.util.List;
import tirante.engine.member.document.FieldReader;
import tirante.engine.text.FieldError;
import tirante.engine.text.InvalidInputException;
import tirante.engine.text.Keyed;
import tools.jackson.databind.node.JsonNodeFactory;

/** Reads a request parameter that names one of a few constants. */
public final class ChoiceParameter {
    private ChoiceParameter() {}

    /** The constant with this key, or an {@link InvalidInputException} that names the parameter and its choices. */
    public static <E extends Keyed> E require(String parameter, String key, E[] choices) {
        List<FieldError> errors = new ArrayList<>();
        E choice = new FieldReader(JsonNodeFactory.instance.objectNode().put(parameter, key), "", errors)
                .choice(parameter, choices);
        if (choice == null) {
            throw new InvalidInputException(errors);
        }
        return choice;
    }
}
