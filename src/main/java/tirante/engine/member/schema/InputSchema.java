package tirante.engine.member.schema;

import java.util.List;

/** The whole schema, in the order of the form. */
public final class InputSchema {
    public static final List<FieldGroup> TOPICS =
            List.of(MemberSchema.RULES_TOPIC, MemberSchema.TOPIC, ConnectionSchema.TOPIC, DemandSchema.TOPIC);
    public static final List<FieldGroup> GROUPS =
            TOPICS.stream().flatMap(FieldGroup::tree).toList();
    public static final List<Field<?>> FIELDS =
            GROUPS.stream().flatMap(group -> group.fields().stream()).toList();
    public static final List<String> REQUIRED_PARTS = List.of("section", "steel");

    private InputSchema() {}
}
