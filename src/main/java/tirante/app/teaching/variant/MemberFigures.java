package tirante.app.teaching.variant;

import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import tirante.engine.formula.Quantity;
import tirante.engine.member.Section;
import tirante.engine.member.Shape;
import tirante.engine.member.connection.Bolted;
import tirante.engine.member.document.MemberDocument;
import tirante.engine.member.material.Material;
import tirante.engine.nbr8800.Calculation;
import tirante.engine.sheet.Check;
import tirante.engine.sheet.Status;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

/** The numbers of a member that a variant may change or a statement may quote, by their places in its document. */
final class MemberFigures {
    private static final String THICKNESS = "/section/t";
    private static final String DIAMETER = "/section/d";

    private static final Pattern FORCES = Pattern.compile(".*/(force|leastForce|serviceForce)");
    private static final Pattern SPANS = Pattern.compile("/length|/unbraced/.");
    private static final Pattern JOINT_LENGTHS = Pattern.compile("/connection/(grid/pitch|longitudinal/\\d|end)");
    private static final Pattern NOT_LENGTHS =
            Pattern.compile(".*/(count|spacers|lines|perLine|planes|fillers|gamma|cts|value|area|j|cw|fy|fu)");

    /**
     * One number.
     *
     * @param value its magnitude, in the document's units
     * @param owner what changes it, or null if nothing does
     */
    record Figure(Quantity quantity, double value, @Nullable VariedDatum owner) {}

    private final Calculation calculation;
    private final ObjectNode document;
    private final Map<String, Figure> stated = new TreeMap<>();
    private final Map<String, Figure> implied = new TreeMap<>();

    MemberFigures(Calculation calculation) {
        this.calculation = calculation;
        this.document = MemberDocument.write(calculation.member());
        collect("", document);
        VariedDatum steel = document.path("steel").isString() ? VariedDatum.STEEL : null;
        implied.put("fy", new Figure(Quantity.STRESS, calculation.steel().fy(), steel));
        implied.put("fu", new Figure(Quantity.STRESS, calculation.steel().fu(), steel));
        implied.put("E", new Figure(Quantity.STRESS, Material.ELASTIC_MODULUS, null));
        if (calculation.member().connection() instanceof Bolted bolted) {
            implyBolts(bolted);
        }
    }

    Calculation calculation() {
        return calculation;
    }

    ObjectNode document() {
        return document.deepCopy();
    }

    /** Returns the free texts of the document, such as the name of an action, which the data of an exercise show. */
    String texts() {
        return Stream.of("name", "source", "reason")
                .flatMap(field -> document.findValuesAsString(field).stream())
                .collect(Collectors.joining("\n"));
    }

    /** Returns the document's own numbers, and those that follow from them at a glance. */
    Map<String, Figure> all() {
        Map<String, Figure> all = new TreeMap<>(stated);
        all.putAll(implied);
        return all;
    }

    /** Returns the signed numbers that one datum changes, by their JSON pointers and in a fixed order. */
    Map<String, Double> of(VariedDatum datum) {
        Map<String, Double> values = new TreeMap<>();
        stated.forEach((place, figure) -> {
            if (figure.owner() == datum) {
                values.put(place, document.at(place).doubleValue());
            }
        });
        return values;
    }

    /** Whether the member has anything of this kind that can change without outdating a value that was given. */
    boolean has(VariedDatum datum) {
        return switch (datum) {
            case LOADS -> Objects.requireNonNullElse(calculation.sheet().utilisation(), 0.0) > 0;
            // A broken detailing rule is part of the lesson, and fails every variant whatever its loads.
            case VERDICT ->
                has(VariedDatum.LOADS)
                        && calculation.sheet().checks(Status.FAIL).stream().allMatch(Check.Strength.class::isInstance);
            case STEEL -> document.path("steel").isString();
            case SECTION ->
                !of(datum).isEmpty()
                        || (mayChangeSection()
                                && !SisterSections.of(calculation).isEmpty());
            case LENGTH, JOINT -> !of(datum).isEmpty();
        };
    }

    private void collect(String place, JsonNode node) {
        if (node.isObject()) {
            node.forEachEntry((name, child) -> collect(place + "/" + name, child));
        } else if (node.isArray()) {
            for (int i = 0; i < node.size(); i++) {
                collect(place + "/" + i, node.get(i));
            }
        } else if (node.isNumber() && !NOT_LENGTHS.matcher(place).matches()) {
            double value = Math.abs(node.doubleValue());
            stated.put(place, figure(place, value));
            if (place.endsWith("/tributary")) {
                // A support takes half of a beam, and a statement gives the beam's span.
                implied.put(place + "/span", new Figure(Quantity.LENGTH, 2 * value, null));
            }
        }
    }

    private Figure figure(String place, double value) {
        if (FORCES.matcher(place).matches()) {
            return new Figure(Quantity.FORCE, value, VariedDatum.LOADS);
        }
        if (place.endsWith("/line")) {
            return new Figure(Quantity.LINE_LOAD, value, VariedDatum.LOADS);
        }
        return place.endsWith("/moment")
                ? new Figure(Quantity.MOMENT, value, VariedDatum.LOADS)
                : new Figure(Quantity.LENGTH, value, value > 0 ? ownerOfLength(place) : null);
    }

    private @Nullable VariedDatum ownerOfLength(String place) {
        if (SPANS.matcher(place).matches()) {
            return VariedDatum.LENGTH;
        }
        if (place.equals(calculation.profile().kind() == Shape.Kind.ROUND_BAR ? DIAMETER : THICKNESS)) {
            return mayChangeSection() ? VariedDatum.SECTION : null;
        }
        JsonNode grid = document.at("/connection/grid");
        boolean oneBolt =
                grid.path("perLine").asInt(0) == 1 && grid.path("lines").asInt(1) == 1;
        boolean ofJoint = oneBolt
                ? place.equals("/connection/grid/edge")
                : JOINT_LENGTHS.matcher(place).matches();
        // A stagger and its pitch decide the rupture path, which is the lesson of such an example.
        return ofJoint && grid.path("stagger").asDouble(0) == 0 && !givesCt("lc") ? VariedDatum.JOINT : null;
    }

    private boolean mayChangeSection() {
        return calculation.member().section().overrides().equals(Section.Overrides.NONE) && !givesCt("ec");
    }

    private boolean givesCt(String term) {
        JsonNode ct = document.at("/connection/ct");
        return ct.has(term) || ct.has("value");
    }

    private void implyBolts(Bolted bolted) {
        implied.put("bolt", new Figure(Quantity.LENGTH, bolted.bolt().size().diameter(), null));
        Figure pitch = stated.get("/connection/grid/pitch");
        if (pitch != null) {
            int gaps = document.at("/connection/grid/perLine").asInt(1) - 1;
            implied.put("lc", new Figure(Quantity.LENGTH, gaps * pitch.value(), pitch.owner()));
        }
        JsonNode holes = document.at("/connection/holes");
        for (int i = 1; i < holes.size(); i++) {
            for (int axis = 0; axis < 2; axis++) {
                double step = holes.get(i).path(axis).asDouble(0)
                        - holes.get(i - 1).path(axis).asDouble(0);
                implied.put("step/" + i + "/" + axis, new Figure(Quantity.LENGTH, Math.abs(step), null));
            }
        }
    }
}
