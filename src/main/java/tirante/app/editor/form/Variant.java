package tirante.app.editor.form;

import static tirante.engine.member.schema.ConnectionSchema.GUSSET_STEEL;
import static tirante.engine.member.schema.ConnectionSchema.PIN_STEEL;
import static tirante.engine.member.schema.DemandSchema.*;
import static tirante.engine.member.schema.MemberSchema.CATALOG;
import static tirante.engine.member.schema.MemberSchema.SHAPE;
import static tirante.engine.member.schema.MemberSchema.STEEL;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import tirante.engine.member.schema.Field;
import tirante.engine.member.schema.SteelFields;

/**
 * One of the forms that a part of the member can take. A document shows the form by the fields that it has, whereas
 * the member form keeps the text of all of them and has a select that says which one counts.
 *
 * @param lead applies, together with its details, only while the select has this option
 * @param evidence names the field that implies the option in an address that leaves the select out
 */
record Variant(Field<?> lead, String select, String option, String evidence) {
    static final String DEMAND_KIND = "demand.kind";
    static final String ACTION_LOAD = "demand.actions.#.load";
    static final String BY_NAME = "catalog";
    static final String OWN_STEEL = "own";

    static final List<Variant> ALL = all();
    private static final Map<Field<?>, Variant> BY_LEAD =
            ALL.stream().collect(Collectors.toMap(Variant::lead, variant -> variant));

    private Variant(Field<?> lead, String select, String option) {
        this(lead, select, option, lead.path());
    }

    static @Nullable Variant ledBy(Field<?> field) {
        return BY_LEAD.get(field);
    }

    private static List<Variant> all() {
        List<Variant> all = new ArrayList<>(List.of(
                new Variant(CATALOG, SHAPE.path(), BY_NAME),
                new Variant(FORCE, DEMAND_KIND, "force"),
                new Variant(MOMENT, DEMAND_KIND, "moment"),
                new Variant(ACTIONS, DEMAND_KIND, "actions", "demand.actions.0.category"),
                new Variant(ACTION_FORCE, ACTION_LOAD, "force"),
                new Variant(LINE_LOAD, ACTION_LOAD, "line")));
        for (SteelFields steel : List.of(STEEL, GUSSET_STEEL, PIN_STEEL)) {
            all.add(new Variant(steel.fy(), steel.steel().path(), OWN_STEEL));
        }
        for (HoleInputs.Layout layout : List.of(HoleInputs.Layout.MAIN, HoleInputs.Layout.WEB)) {
            all.add(new Variant(layout.fields().perLine(), layout.mode(), HoleInputs.GRID));
            all.add(new Variant(layout.fields().listed(), layout.mode(), HoleInputs.HOLES));
        }
        return List.copyOf(all);
    }
}
