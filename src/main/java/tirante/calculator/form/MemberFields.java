package tirante.calculator.form;

import static tirante.calculator.form.Condition.ALWAYS;
import static tirante.calculator.form.Condition.filled;
import static tirante.calculator.form.Condition.is;
import static tirante.calculator.form.Condition.pair;
import static tirante.calculator.form.Condition.shape;
import static tirante.calculator.form.FieldBlock.folded;
import static tirante.calculator.form.FieldBlock.open;
import static tirante.calculator.form.MemberField.Spec.choice;
import static tirante.calculator.form.MemberField.Spec.flag;
import static tirante.calculator.form.MemberField.Spec.length;
import static tirante.calculator.form.MemberField.Spec.number;
import static tirante.calculator.form.MemberField.Spec.text;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import tirante.calculator.form.FieldBlock.Panel;
import tirante.calculator.form.FieldBlock.Rows;
import tirante.calculator.form.MemberField.Kind;
import tirante.calculator.form.MemberField.Spec;
import tirante.calculator.form.MemberField.Width;
import tirante.formula.Units;
import tirante.member.Action;
import tirante.member.Demand;
import tirante.member.Limits;
import tirante.member.RuleSet;
import tirante.member.Shape;
import tirante.text.Message;
import tirante.text.TypedUnit;

/** The table of the member form's fields. With {@link ConnectionFields} it has every field of the member document. */
public final class MemberFields {
    /** The option of {@code section.shape} for a section given by name. */
    static final String CATALOG = "catalog";
    /** The option of a steel for one given by its strengths. */
    static final String OWN_STEEL = "own";
    /** How the sheet is printed, which is no part of the member. */
    static final String UNITS = "units";

    static final List<Panel> PANELS = List.of(rules(), member(), ConnectionFields.panel(), demand());

    private static final List<MemberField> ALL = blocks().flatMap(block -> block.rows() == null
                    ? block.fields().stream()
                    : block.rows().fields())
            .toList();
    private static final Map<String, MemberField> BY_NAME =
            ALL.stream().collect(Collectors.toUnmodifiableMap(MemberField::name, field -> field));
    private static final Pattern IN_ROW = Pattern.compile("(.+)\\.(0|[1-9]\\d{0,3})\\.(\\w+)");

    private MemberFields() {}

    /** Every field, in the form's order. Those of a list's rows have {@code #} for the index. */
    public static List<MemberField> all() {
        return ALL;
    }

    public static Optional<MemberField> named(String name) {
        MemberField plain = name.contains("#") ? null : BY_NAME.get(name);
        if (plain != null) {
            return Optional.of(plain);
        }
        Matcher row = IN_ROW.matcher(name);
        return row.matches()
                ? Optional.ofNullable(BY_NAME.get(row.group(1) + ".#." + row.group(3)))
                        .map(field -> field.inRow(Integer.parseInt(row.group(2))))
                : Optional.empty();
    }

    /** A label that stands alone, for any path that an error can name, such as {@code demand.actions[2].force}. */
    public static Message label(String documentPath) {
        return FieldLabels.of(nameOf(documentPath));
    }

    static String nameOf(String documentPath) {
        return documentPath.replace('[', '.').replace("]", "");
    }

    static Stream<FieldBlock> blocks() {
        return PANELS.stream().flatMap(panel -> panel.blocks().stream());
    }

    static Stream<Rows> lists() {
        return blocks().flatMap(block -> Stream.ofNullable(block.rows()));
    }

    static Spec steel(String name) {
        return choice(name, Choices.steels()).implied(OWN_STEEL, name + ".fy");
    }

    static Spec strength(String steel, String strength) {
        return number(steel + "." + strength, TypedUnit.MPA)
                .key("steel." + strength)
                .required()
                .when(is(steel, OWN_STEEL));
    }

    private static Panel rules() {
        return new Panel(
                "rules",
                List.of(open(
                        "rules",
                        ALWAYS,
                        choice("rules", Choices.of("rules", RuleSet.values()))
                                .fallback(RuleSet.NBR_2024)
                                .width(Width.TWO_THIRDS),
                        choice(UNITS, Kind.MODE, Choices.plain(Units.values()))
                                .fallback(Units.CM)
                                .width(Width.THIRD))));
    }

    private static Panel member() {
        Condition named = is("section.shape", CATALOG);
        Condition flanged = is("section.shape", Shape.Kind.CHANNEL, Shape.Kind.I, Shape.Kind.TEE);
        Choices shapes =
                Choices.of("form.option.section.shape", CATALOG).then(Choices.of("shape", Shape.Kind.values()));
        FieldBlock section = open(
                "section",
                ALWAYS,
                choice("section.shape", shapes).fallback(CATALOG).width(Width.FULL),
                text("section.catalog").required().width(Width.FULL).when(named),
                flag("section.rotated", false).when(named).when(shape(kind -> kind == Shape.Kind.RECT_TUBE)),
                size("h", "rect-tube"),
                size("b", "plate", "angle", "rect-tube"),
                size("b2", "angle"),
                size("d", "channel", "i", "tee", "round-tube", "round-bar"),
                length("section.bf").when(flanged),
                length("section.tw").when(flanged),
                length("section.tf").when(flanged),
                size("t", "plate", "angle", "round-tube", "rect-tube").usual(UsualValues::plates),
                choice("section.count", Kind.NUMBER_CHOICE, Choices.of("form.option.section.count", "1", "2"))
                        .when((situation, field) ->
                                situation.shape() == null || situation.shape().pairs()),
                length("section.gap").when(pair()).usual(UsualValues::plates));
        FieldBlock steelAndLength = open(
                "steel",
                ALWAYS,
                steel("steel").width(Width.FULL),
                strength("steel", "fy"),
                strength("steel", "fu"),
                length("length"),
                number("spacers").when(pair()));
        FieldBlock properties = folded(
                "properties",
                ALWAYS,
                number("section.area", TypedUnit.MM2),
                length("section.centroid").when(shape(Shape.Kind::hasOffsetCentroid)),
                length("section.rx"),
                length("section.ry"),
                length("section.rmin"));
        FieldBlock slenderness = folded(
                "slenderness",
                ALWAYS,
                length("unbraced.x"),
                length("unbraced.y"),
                flag("pretensioned", false),
                number("slendernessLimit.value"),
                text("slendernessLimit.reason").width(Width.FULL).when(filled(".value")));
        return new Panel("section", List.of(section, steelAndLength, properties, slenderness, openings()));
    }

    private static Spec size(String name, String... shapes) {
        return length("section." + name).when(is("section.shape", shapes));
    }

    private static FieldBlock openings() {
        FieldBlock row = open(
                "opening",
                (situation, field) -> situation.shape() != Shape.Kind.ROUND_BAR,
                length("openings.#.x").required().width(Width.THIRD),
                length("openings.#.y").width(Width.THIRD),
                length("openings.#.width").width(Width.THIRD),
                flag("openings.#.inFlanges", false).when(shape(ConnectionFields::isFlanged)));
        return new FieldBlock("openings", true, List.of(), new Rows("openings", 0, Limits.HOLES, List.of(row)));
    }

    private static Panel demand() {
        Condition force = is("demand.kind", "force");
        Condition moment = is("demand.kind", "moment");
        Condition actions = is("demand.kind", "actions");
        FieldBlock main = open(
                "demand",
                ALWAYS,
                choice(
                                "demand.kind",
                                Kind.MODE,
                                Choices.of("form.option.demand.kind", "force", "moment", "actions", "none"))
                        .fallback("none")
                        .implied("force", ".force")
                        .implied("moment", ".moment")
                        .implied("actions", ".actions.0.category")
                        .width(Width.FULL),
                number("demand.force", TypedUnit.KN).required().when(force),
                number("demand.moment", TypedUnit.KN_M).required().when(moment),
                length("demand.leverArm").when(moment),
                flag("demand.hanger", false).when(actions));
        FieldBlock more = folded(
                "demand-more",
                is("demand.kind", "force", "moment", "actions"),
                choice("demand.combination", Choices.of("combination", Demand.Combination.values()))
                        .fallback(Demand.Combination.NORMAL),
                number("demand.leastForce", TypedUnit.KN).when(force),
                text("demand.source").width(Width.FULL).when(force));
        return new Panel("demand", List.of(main, actions(actions), more));
    }

    private static FieldBlock actions(Condition chosen) {
        String row = "demand.actions.#.";
        Condition line = is(".load", "line");
        FieldBlock main = open(
                "action",
                chosen,
                text(row + "name").width(Width.TWO_THIRDS),
                choice(row + "load", Kind.MODE, Choices.of("form.option.demand.actions.load", "force", "line"))
                        .fallback("force")
                        .implied("line", ".line")
                        .width(Width.THIRD),
                choice(row + "category", Choices.of("category", Action.Category.values()))
                        .width(Width.FULL),
                number(row + "force", TypedUnit.KN).required().when(is(".load", "force")),
                number(row + "line", TypedUnit.KN_PER_M).required().when(line),
                length(row + "tributary").when(line));
        FieldBlock more = folded("action-more", chosen, number(row + "gamma"), text(row + "group"));
        return new FieldBlock(
                "actions", false, List.of(), new Rows("demand.actions", 1, Limits.ACTIONS, List.of(main, more)));
    }
}
