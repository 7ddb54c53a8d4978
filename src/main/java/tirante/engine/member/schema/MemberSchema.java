package tirante.engine.member.schema;

import static tirante.engine.member.schema.Field.*;
import static tirante.engine.text.TypedUnit.MM;
import static tirante.engine.text.TypedUnit.MM2;
import static tirante.engine.text.TypedUnit.NONE;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import tirante.engine.member.Limits;
import tirante.engine.member.Opening;
import tirante.engine.member.RuleSet;
import tirante.engine.member.Section;
import tirante.engine.member.Shape;
import tirante.engine.member.Shapes;
import tirante.engine.member.Span;
import tirante.engine.text.TypedUnit;

/** The fields of the member's body: its rule set, section, steel, lengths and openings. */
public final class MemberSchema {
    static final FieldGroup RULES_TOPIC = FieldGroup.topic("rules");
    public static final Field<RuleSet> RULES = RULES_TOPIC
            .usual("rules")
            .add(choice("rules", RuleSet.values(), "rules").byDefault(RuleSet.NBR_2024));

    static final FieldGroup TOPIC = FieldGroup.topic("section");

    /** Stands for what says which section it is: the name, or the shape and its dimensions, and the count. */
    public static final Field<Section> SECTION = new Field<>("section", Field.Type.OBJECT, NONE, 0, 0);

    private static final FieldGroup OUTLINE = TOPIC.usual("section");
    public static final Field<Shape.Kind> SHAPE = OUTLINE.add(choice("section.shape", Shape.Kind.values(), "shape"));
    public static final Field<String> CATALOG = OUTLINE.add(text("section.catalog", Limits.NAME_CHARACTERS));
    public static final Field<Boolean> ROTATED = OUTLINE.add(flag("section.rotated", false)
            .detailOf(CATALOG)
            .forShapes(kind -> kind == Shape.Kind.RECT_TUBE)
            .staleAfter(SECTION));
    private static final Map<String, Field<Double>> DIMENSIONS = addDimensions();
    public static final Field<Integer> COUNT = OUTLINE.add(integer("section.count", 1, 2)
            .among("form.option.section.count", "1", "2")
            .when(Condition.PAIRABLE_SHAPE));
    public static final Field<Double> GAP = OUTLINE.add(clearance("section.gap").when(Condition.PAIR));

    public static final Field<Boolean> TOE_TO_TOE = OUTLINE.add(flag("section.toeToToe", false)
            .forShapes(kind -> kind == Shape.Kind.CHANNEL)
            .when(Condition.PAIR));

    private static final FieldGroup BODY = TOPIC.usual("steel");
    public static final SteelFields STEEL = SteelFields.addTo(BODY, "steel");
    public static final Field<Double> LENGTH = BODY.add(length("length"));
    public static final Field<Integer> SPACERS =
            BODY.add(integer("spacers", 0, Limits.SPACERS).when(Condition.PAIR).sizedByDesign());

    private static final FieldGroup OWN_PROPERTIES =
            TOPIC.seldom("properties", each -> each.staleAfter(SECTION).freezing(SECTION));
    public static final Field<Double> AREA =
            OWN_PROPERTIES.add(number("section.area", MM2, Limits.SMALLEST, Limits.DIMENSION * Limits.DIMENSION));
    public static final Field<Double> CENTROID =
            OWN_PROPERTIES.add(dimension("section.centroid").forShapes(Shape.Kind::hasOffsetCentroid));
    public static final Field<Double> RX = OWN_PROPERTIES.add(dimension("section.rx"));
    public static final Field<Double> RY = OWN_PROPERTIES.add(dimension("section.ry"));
    public static final Field<Double> RMIN = OWN_PROPERTIES.add(dimension("section.rmin"));

    public static final Field<Double> TORSION_CONSTANT =
            OWN_PROPERTIES.add(number("section.j", TypedUnit.MM4, 0.001, 1e15)
                    .forShapes(Shapes::twists)
                    .when(Condition.COMPRESSED));
    public static final Field<Double> WARPING_CONSTANT = OWN_PROPERTIES.add(number("section.cw", TypedUnit.MM6, 0, 1e22)
            .forShapes(Shapes::twists)
            .when(Condition.COMPRESSED));
    public static final Field<Double> CLEAR_WEB = OWN_PROPERTIES.add(dimension("section.web")
            .forShapes(kind -> kind == Shape.Kind.I || kind == Shape.Kind.CHANNEL)
            .when(Condition.COMPRESSED));
    public static final Field<Boolean> ROLLED = OWN_PROPERTIES.add(flag("section.rolled", false)
            .forShapes(kind -> kind == Shape.Kind.I)
            .when(Condition.BY_DIMENSIONS)
            .when(Condition.COMPRESSED));

    private static final FieldGroup SLENDERNESS = TOPIC.seldom("slenderness");
    public static final Field<Double> UNBRACED_X = SLENDERNESS.add(length("unbraced.x"));
    public static final Field<Double> UNBRACED_Y = SLENDERNESS.add(length("unbraced.y"));
    public static final Field<Boolean> PRETENSIONED =
            SLENDERNESS.add(flag("pretensioned", false).when(Condition.SLENDERNESS_OF_TIE));
    public static final Field<Double> LIMIT_VALUE = SLENDERNESS.add(
            number("slendernessLimit.value", NONE, 1, Limits.LENGTH).required().when(Condition.SLENDERNESS_OF_TIE));
    public static final Field<String> LIMIT_REASON =
            SLENDERNESS.add(text("slendernessLimit.reason", Limits.REASON_CHARACTERS)
                    .required()
                    .detailOf(LIMIT_VALUE)
                    .when(Condition.OWNER_GIVEN));

    private static final FieldGroup BUCKLING = TOPIC.seldom("buckling", each -> each.when(Condition.COMPRESSED));
    public static final Field<Boolean> TENSION_ONLY = BUCKLING.add(flag("tensionOnly", false));
    public static final Field<Double> UNBRACED_Z =
            BUCKLING.add(length("unbraced.z").forShapes(Shapes::twists));
    public static final Field<Span.Connectors> CONNECTORS =
            BUCKLING.add(choice("connectors", Span.Connectors.values(), "connectors")
                    .byDefault(Span.StrutOptions.DEFAULT.connectors())
                    .when(Condition.PAIR));
    public static final Field<Span.Truss> TRUSS = BUCKLING.add(choice("truss", Span.Truss.values(), "truss-kind")
            .byDefault(Span.StrutOptions.DEFAULT.truss())
            .when(Condition.SINGLE_ANGLE));
    public static final Field<Double> COMPRESSION_LIMIT_VALUE = BUCKLING.add(
            number("compressionSlendernessLimit.value", NONE, 1, Limits.LENGTH).required());
    public static final Field<String> COMPRESSION_LIMIT_REASON =
            BUCKLING.add(text("compressionSlendernessLimit.reason", Limits.REASON_CHARACTERS)
                    .required()
                    .detailOf(COMPRESSION_LIMIT_VALUE)
                    .when(Condition.OWNER_GIVEN));

    private static final FieldGroup OPENING_LIST = TOPIC.seldom("openings");
    public static final Field<Opening> OPENINGS =
            OPENING_LIST.add(new Field<>("openings", Field.Type.LIST, MM, 0, Limits.HOLES));
    private static final FieldGroup OPENING = OPENING_LIST.usual("opening", each -> each.when(Condition.NOT_ROUND_BAR));
    public static final Field<Double> OPENING_X =
            OPENING.add(length("openings.#.x").required());
    public static final Field<Double> OPENING_Y =
            OPENING.add(length("openings.#.y").required());
    public static final Field<Double> OPENING_WIDTH =
            OPENING.add(dimension("openings.#.width").required());
    public static final Field<Boolean> IN_FLANGES =
            OPENING.add(flag("openings.#.inFlanges", false).forShapes(Shapes::isFlanged));

    private MemberSchema() {}

    /** Returns the field of a shape's dimension, such as {@code tw}. */
    public static Field<Double> sectionDimension(String name) {
        return Objects.requireNonNull(DIMENSIONS.get(name), name);
    }

    /** Whether the field describes a section that is not simply one of the catalogue. */
    public static boolean describesOwnSection(Field<?> field) {
        return DIMENSIONS.containsValue(field) || OWN_PROPERTIES.fields().contains(field);
    }

    /** The first names set an order that reads well for every shape. Any other dimension of a shape follows them. */
    private static Map<String, Field<Double>> addDimensions() {
        Map<String, Field<Double>> fields = new HashMap<>();
        Stream.concat(
                        Stream.of("h", "b", "b2", "d", "bf", "tw", "tf", "t"),
                        Arrays.stream(Shape.Kind.values()).flatMap(kind -> Shapes.dimensionNames(kind).stream()))
                .distinct()
                .forEachOrdered(name -> fields.put(
                        name, OUTLINE.add(dimension("section." + name).when(Condition.DIMENSION_OF_SHAPE))));
        return fields;
    }
}
