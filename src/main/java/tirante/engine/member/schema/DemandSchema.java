package tirante.engine.member.schema;

import static tirante.engine.member.schema.Field.*;
import static tirante.engine.text.TypedUnit.KN;
import static tirante.engine.text.TypedUnit.KN_M;
import static tirante.engine.text.TypedUnit.KN_PER_M;
import static tirante.engine.text.TypedUnit.NONE;

import tirante.engine.member.Limits;
import tirante.engine.member.load.Action;
import tirante.engine.member.load.Demand;
import tirante.engine.text.TypedUnit;

/** The fields of the demand, which is a design force, a moment on a splice, or actions to combine. */
public final class DemandSchema {
    static final FieldGroup TOPIC = FieldGroup.topic("demand");

    private static final FieldGroup MAIN = TOPIC.usual("demand");
    public static final Field<Double> FORCE = MAIN.add(load("demand.force", KN));
    public static final Field<Double> MOMENT =
            MAIN.add(load("demand.moment", KN_M).excluding(FORCE));
    public static final Field<Double> LEVER_ARM =
            MAIN.add(length("demand.leverArm").detailOf(MOMENT));

    private static final FieldGroup ACTION_LIST = TOPIC.usual("actions");
    public static final Field<Action> ACTIONS = ACTION_LIST.add(
            new Field<Action>("demand.actions", Field.Type.LIST, NONE, 1, Limits.ACTIONS).excluding(FORCE, MOMENT));
    public static final Field<Boolean> HANGER =
            MAIN.add(flag("demand.hanger", false).detailOf(ACTIONS));

    private static final String ROW = "demand.actions.#.";
    private static final FieldGroup ACTION = ACTION_LIST.usual("action", each -> each.detailOf(ACTIONS));
    public static final Field<String> ACTION_NAME = ACTION.add(text(ROW + "name", Limits.NAME_CHARACTERS));
    public static final Field<Action.Category> CATEGORY = ACTION.add(
            choice(ROW + "category", Action.Category.values(), "category").required());
    public static final Field<Double> ACTION_FORCE = ACTION.add(load(ROW + "force", KN));
    public static final Field<Double> LINE_LOAD =
            ACTION.add(load(ROW + "line", KN_PER_M).excluding(ACTION_FORCE));
    public static final Field<Double> TRIBUTARY =
            ACTION.add(length(ROW + "tributary")).detailOf(LINE_LOAD);

    private static final FieldGroup ACTION_MORE = ACTION_LIST.seldom("action-more", each -> each.detailOf(ACTIONS));
    public static final Field<Double> GAMMA = ACTION_MORE.add(number(ROW + "gamma", NONE, 0.1, 5));
    public static final Field<String> ACTION_GROUP = ACTION_MORE.add(text(ROW + "group", Limits.NAME_CHARACTERS));

    private static final FieldGroup MORE = TOPIC.seldom("demand-more", each -> each.when(Condition.DEMAND_GIVEN));
    public static final Field<Demand.Combination> COMBINATION =
            MORE.add(choice("demand.combination", Demand.Combination.values(), "combination")
                    .byDefault(Demand.Combination.NORMAL));
    public static final Field<Double> LEAST_FORCE =
            MORE.add(load("demand.leastForce", KN).detailOf(FORCE));
    public static final Field<String> SOURCE = MORE.add(
            text("demand.source", Limits.NAME_CHARACTERS).detailOf(FORCE).staleAfter(FORCE));

    private DemandSchema() {}

    private static Field<Double> load(String path, TypedUnit unit) {
        return number(path, unit, -Limits.LOAD, Limits.LOAD);
    }
}
