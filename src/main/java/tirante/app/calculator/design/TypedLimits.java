package tirante.app.calculator.design;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import tirante.engine.design.DesignLimits;
import tirante.engine.design.Stock;
import tirante.engine.member.document.FieldReader;
import tirante.engine.text.FieldError;
import tirante.engine.text.Message;
import tirante.engine.text.TypedNumber;
import tirante.engine.text.TypedUnit;
import tools.jackson.databind.node.JsonNodeFactory;
import tools.jackson.databind.node.ObjectNode;

/** The limits of a search as a form holds them, by their paths in the design document. */
public record TypedLimits(Map<String, String> texts) {
    public static final String UTILISATION = "limits.utilisation";
    public static final String JOINT_LENGTH = "limits.jointLength";
    public static final String BOLT_SIZES = "limits.boltSizes";
    public static final String SECTIONS = "limits.sections";
    public static final String STOCK = "limits.stock";

    private static final Pattern BETWEEN_SECTIONS = Pattern.compile("[;\\r\\n]|,\\s");
    private static final Pattern BETWEEN_BOLTS = Pattern.compile("[;,]");
    private static final double PER_CENT = 100;

    public static TypedLimits of(Map<String, String[]> parameters) {
        Map<String, String> texts = new LinkedHashMap<>();
        for (String name : List.of(UTILISATION, JOINT_LENGTH, BOLT_SIZES, SECTIONS, STOCK)) {
            Arrays.stream(parameters.getOrDefault(name, new String[0]))
                    .filter(text -> !text.isBlank())
                    .forEach(text -> texts.put(name, text.strip()));
        }
        return new TypedLimits(texts);
    }

    /** Returns the names in a list of sections, which has one to a line or semicolons between them. */
    public static List<String> sectionNames(String text) {
        return split(BETWEEN_SECTIONS, text);
    }

    public String text(String name) {
        return texts.getOrDefault(name, "");
    }

    /** Returns the key of the chosen stock. Pages choose common stock unless they are told otherwise. */
    public String stock() {
        return texts.getOrDefault(STOCK, Stock.COMMON.key());
    }

    /** Whether anything is filled in besides the choice of stock, which every form sends. */
    public boolean narrowed() {
        return texts.keySet().stream().anyMatch(name -> !name.equals(STOCK));
    }

    /** Reads the limits. What is wrong goes to {@code errors}, each under the name of its field. */
    public DesignLimits read(List<FieldError> errors) {
        ObjectNode limits = JsonNodeFactory.instance.objectNode().put("stock", stock());
        String utilisation = text(UTILISATION);
        boolean perCent = utilisation.endsWith("%");
        // No utilisation has thousands, so 0,950 and 1.000 need no question.
        number(
                        UTILISATION,
                        TypedNumber.read(utilisation.replace("%", "").replace('.', ','), TypedUnit.NONE, ','),
                        errors)
                .ifPresent(value -> limits.put("utilisation", perCent ? value / PER_CENT : value));
        number(JOINT_LENGTH, TypedNumber.read(text(JOINT_LENGTH), TypedUnit.MM), errors)
                .ifPresent(value -> limits.put("jointLength", value));
        split(BETWEEN_BOLTS, text(BOLT_SIZES)).forEach(limits.putArray("boltSizes")::add);
        sectionNames(text(SECTIONS)).forEach(limits.putArray("sections")::add);
        List<FieldError> found = new ArrayList<>();
        DesignLimits read = DesignLimits.read(new FieldReader(limits, "limits", found));
        found.forEach(error -> errors.add(new FieldError(error.field().replaceAll("\\[\\d+]", ""), error.message())));
        return read;
    }

    private Optional<Double> number(String name, TypedNumber number, List<FieldError> errors) {
        Message problem = number.problem();
        if (problem != null && texts.containsKey(name)) {
            errors.add(new FieldError(name, problem));
        }
        return problem == null ? Optional.of(number.value()) : Optional.empty();
    }

    private static List<String> split(Pattern separator, String text) {
        return separator
                .splitAsStream(text)
                .map(String::strip)
                .filter(name -> !name.isEmpty())
                .toList();
    }
}
