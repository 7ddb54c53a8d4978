package tirante.app.editor.form;

import static tirante.engine.member.schema.ConnectionSchema.THROUGH;
import static tirante.engine.member.schema.ConnectionSchema.TYPE;
import static tirante.engine.member.schema.DemandSchema.ACTIONS;
import static tirante.engine.member.schema.DemandSchema.FORCE;
import static tirante.engine.member.schema.DemandSchema.MOMENT;
import static tirante.engine.member.schema.MemberSchema.CATALOG;
import static tirante.engine.member.schema.MemberSchema.COUNT;
import static tirante.engine.member.schema.MemberSchema.SHAPE;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import tirante.engine.catalog.Catalog;
import tirante.engine.member.Shape;
import tirante.engine.member.Shapes;
import tirante.engine.member.connection.ConnectedElements;
import tirante.engine.member.connection.Connection;
import tirante.engine.member.connection.CtChoice;
import tirante.engine.member.schema.Condition;
import tirante.engine.member.schema.Field;
import tirante.engine.member.schema.MemberSchema;
import tirante.engine.section.Profile;
import tirante.engine.text.Keyed;
import tirante.engine.text.TypedNumber;
import tirante.engine.text.TypedUnit;
import tirante.engine.text.Typography;

/**
 * A form with the section that it names so far, which together decide which fields apply. A field that does not apply
 * is hidden and stays out of the document, but keeps its text.
 *
 * @param shape is unknown while the section's name is not one of the catalogue
 * @param compressed says that some force, moment or action of the demand is negative
 */
public record FormState(MemberForm form, Shape.@Nullable Kind shape, boolean pair, boolean compressed) {

    public static FormState of(MemberForm form) {
        Optional<Profile> named = form.text(SHAPE.path()).equals(Variant.BY_NAME)
                ? Catalog.find(form.text(CATALOG.path()))
                : Optional.empty();
        Shape.Kind shape = named.map(Profile::kind).orElse(chosen(form, SHAPE));
        boolean two = form.text(COUNT.path()).equals("2")
                || named.filter(Profile::pair).isPresent();
        boolean pair = two && shape != null && shape.pairs();
        // Which fields of the demand apply never depends on its sign.
        return new FormState(form, shape, pair, new FormState(form, shape, pair, false).hasNegativeDemand());
    }

    public String text(String name) {
        return form.text(name);
    }

    <E extends Keyed> @Nullable E chosen(Field<E> field) {
        return chosen(form, field);
    }

    public boolean isByDimensions() {
        return chosen(SHAPE) != null;
    }

    List<Connection.Type> connections() {
        return shape == null ? List.of(Connection.Type.named()) : shape.connections();
    }

    /** A kind of connection that the section cannot take has an error of its own, and no fields. */
    boolean connectionSuits() {
        Connection.Type type = chosen(TYPE);
        return type == null || connections().contains(type);
    }

    boolean isBoltedOrWelded() {
        return THROUGH.existsIn(text(TYPE.path())) && connectionSuits();
    }

    List<ConnectedElements> throughs() {
        Connection.Type type = chosen(TYPE);
        return shape == null || type == null ? List.of(ConnectedElements.values()) : shape.connectedElements(type);
    }

    List<CtChoice.Case> ctCases() {
        if (shape == Shape.Kind.PLATE) {
            return List.of(CtChoice.Case.AUTO, CtChoice.Case.ECCENTRIC);
        }
        boolean boltedAngle = shape == Shape.Kind.ANGLE && chosen(TYPE) == Connection.Type.BOLTED;
        return boltedAngle ? List.of(CtChoice.Case.AUTO, CtChoice.Case.EN1993) : List.of(CtChoice.Case.AUTO);
    }

    /** Returns the fields that apply, in the form's order. */
    public List<FormField> fields() {
        return form.fields().stream().filter(this::applies).toList();
    }

    public boolean applies(FormField field) {
        Field<?> input = field.input();
        Predicate<Shape.Kind> shapes = input.shapes();
        // While a section's name is half typed its shape is unknown, and the fields in use stay where they are.
        return (!input.dependsOnConnection() || (input.existsIn(text(TYPE.path())) && connectionSuits()))
                && (shapes == null || (shape == null ? form.isFilled(field) : shapes.test(shape)))
                && input.conditions().stream().allMatch(condition -> holds(condition, field))
                && isSelected(field.kind() == FormField.Kind.MODE ? input.owner() : input, field);
    }

    private boolean holds(Condition condition, FormField field) {
        return switch (condition) {
            case DIMENSION_OF_SHAPE -> {
                Shape.Kind given = chosen(SHAPE);
                yield given != null
                        && Shapes.dimensionNames(given).contains(field.input().name());
            }
            case PAIRABLE_SHAPE -> shape == null || shape.pairs();
            case PAIR ->
                shape == null ? form.isFilled(field) || text(COUNT.path()).equals("2") : pair;
            case NOT_ROUND_BAR -> shape != Shape.Kind.ROUND_BAR;
            case DEMAND_GIVEN -> Stream.of(FORCE, MOMENT, ACTIONS).anyMatch(lead -> isSelected(lead, field));
            case COMPRESSED -> compressed || isInUse(field);
            case SLENDERNESS_OF_TIE ->
                !compressed
                        || form.isFilled(field)
                        || text(MemberSchema.TENSION_ONLY.path()).equals("true")
                        || !text(MemberSchema.COMPRESSION_LIMIT_VALUE.path()).isBlank();
            case SINGLE_ANGLE -> shape == null ? form.isFilled(field) : shape == Shape.Kind.ANGLE && !pair;
            case BY_DIMENSIONS -> isByDimensions();
            case OWNER_GIVEN ->
                !text(field.inSameRow(
                                Objects.requireNonNull(field.input().owner()).path()))
                        .isBlank();
            case BOLTED -> chosen(TYPE) == Connection.Type.BOLTED;
            case HAS_FASTENERS -> isBoltedOrWelded() || chosen(TYPE) == Connection.Type.PIN;
            case SEVERAL_BOLTS_PER_LINE -> !isOne(text(field.sibling(".perLine")));
            case SEVERAL_LINES -> !text(field.sibling(".lines")).isBlank() && !isOne(text(field.sibling(".lines")));
            case THROUGH_WEB_AND_FLANGES ->
                chosen(THROUGH) == ConnectedElements.ALL && (shape == null || Shapes.isFlanged(shape));
            case SLOTTED_TUBE -> isTubeThrough(ConnectedElements.SLOT);
            case NOT_SLOTTED_TUBE -> !isTubeThrough(ConnectedElements.SLOT);
            case NOT_WELDED_ALL_ROUND -> !isTubeThrough(ConnectedElements.ALL);
        };
    }

    private boolean hasNegativeDemand() {
        return form.fields().stream().anyMatch(field -> isNegativeDemand(field) && applies(field));
    }

    /** A minus sign counts as soon as it is typed, even while the number after it cannot be read. */
    public boolean isNegativeDemand(FormField field) {
        return field.kind() == FormField.Kind.NUMBER
                && field.name().startsWith("demand.")
                && field.input().least() < 0
                && Typography.plain(text(field.name())).startsWith("-");
    }

    /**
     * A strut's value stays on show while the member is in tension. Hidden, it would be lost on saving, and a later
     * import of forces would check the member with a default in its place.
     */
    private boolean isInUse(FormField field) {
        Field<?> owner = field.input().owner();
        return form.isFilled(field)
                || (owner != null
                        && owner.conditions().contains(Condition.COMPRESSED)
                        && !text(owner.path()).isBlank());
    }

    /** Whether the selects have chosen the variants that this input and its owners belong to. */
    private boolean isSelected(@Nullable Field<?> input, FormField field) {
        if (input == null) {
            return true;
        }
        Variant variant = Variant.ledBy(input);
        return (variant == null || text(field.inSameRow(variant.select())).equals(variant.option()))
                && isSelected(input.owner(), field);
    }

    private boolean isTubeThrough(ConnectedElements through) {
        return shape != null && shape.isTube() && chosen(THROUGH) == through;
    }

    private static boolean isOne(String count) {
        return TypedNumber.read(count, TypedUnit.NONE).readings().equals(List.of(1.0));
    }

    private static <E extends Keyed> @Nullable E chosen(MemberForm form, Field<E> field) {
        int index = field.options().indexOf(form.text(field.path()));
        return index < 0 ? null : field.choices().get(index);
    }
}
