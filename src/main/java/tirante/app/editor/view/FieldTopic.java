package tirante.app.editor.view;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import tirante.app.editor.form.FormField;
import tirante.engine.text.Keyed;

/** The sections of the guide that explain fields with a sketch. A topic's key is the anchor of its heading. */
public enum FieldTopic implements Keyed {
    SECTION_SIZES("section.shape"),
    PAIRS("section.gap", "spacers"),
    BUCKLING_LENGTHS("unbraced.x", "unbraced.y", "unbraced.z"),
    FORCES("demand.kind", "demand.leastForce", "demand.leverArm"),
    CONNECTED_ELEMENTS("connection.through"),
    HOLES("layout", "grid.pitch", "grid.gauge", "grid.stagger", "grid.end", "grid.edge"),
    SHEAR_PLANES("connection.bolt.planes"),
    FILLET_WELDS("connection.longitudinal.0", "connection.longitudinal.1", "connection.transverse", "connection.leg"),
    GUSSET("connection.gusset.t", "connection.gusset.width", "connection.gusset.end", "connection.gusset.freeLength"),
    PINS("connection.diameter", "connection.end", "connection.fork.t", "connection.fork.gap"),
    COEFFICIENT_CT("connection.ct.case"),
    OPENINGS("openings.x");

    private static final Map<String, FieldTopic> BY_FIELD = Arrays.stream(values())
            .flatMap(topic -> topic.fields.stream().map(field -> Map.entry(field, topic)))
            .collect(Collectors.toUnmodifiableMap(Map.Entry::getKey, Map.Entry::getValue));

    @SuppressWarnings("ImmutableEnumChecker") // List.of gives an immutable list.
    private final List<String> fields;

    FieldTopic(String... fields) {
        this.fields = List.of(fields);
    }

    static @Nullable FieldTopic of(FormField field) {
        return BY_FIELD.get(field.key());
    }

    /** Returns the keys of its fields. */
    public List<String> fields() {
        return fields;
    }
}
