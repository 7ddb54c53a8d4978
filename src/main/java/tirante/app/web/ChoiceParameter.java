package tirante.app.web;

import java.util.ArrayList;
import java.util.List;
import org.springframework.util.MultiValueMap;
import tirante.engine.member.document.FieldReader;
import tirante.engine.text.FieldError;
import tirante.engine.text.InvalidInputException;
import tirante.engine.text.Keyed;
import tools.jackson.databind.node.JsonNodeFactory;

/** Reads a request parameter that names one of a few constants. */
public final class ChoiceParameter {
    private ChoiceParameter() {}

    /** Returns the constant with this key, or throws an {@link InvalidInputException} that lists the choices. */
    public static <E extends Keyed> E require(String parameter, String key, E[] choices) {
        List<FieldError> errors = new ArrayList<>();
        E choice = new FieldReader(JsonNodeFactory.instance.objectNode().put(parameter, key), "", errors)
                .choice(parameter, choices);
        if (choice == null) {
            throw new InvalidInputException(errors);
        }
        return choice;
    }

    /** Reads an optional parameter in the same way, and returns {@code fallback} if it is absent. */
    public static <E extends Keyed> E optional(
            MultiValueMap<String, String> parameters, String parameter, E[] choices, E fallback) {
        String key = parameters.getFirst(parameter);
        return key == null ? fallback : require(parameter, key, choices);
    }
}
