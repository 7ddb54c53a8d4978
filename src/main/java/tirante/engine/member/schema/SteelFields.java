package tirante.engine.member.schema;

import tirante.engine.member.Limits;
import tirante.engine.member.material.Steel;
import tirante.engine.text.TypedUnit;

/** The fields of a steel, which is given by its name or by both its strengths. */
public record SteelFields(Field<Steel> steel, Field<Double> fy, Field<Double> fu) {
    static SteelFields addTo(FieldGroup group, String path) {
        Field<Steel> steel = group.add(new Field<>(path, Field.Type.STEEL, TypedUnit.NONE, 1, Limits.NAME_CHARACTERS));
        Field<Double> fy = group.add(strength(path + ".fy"));
        return new SteelFields(steel, fy, group.add(strength(path + ".fu").detailOf(fy)));
    }

    SteelFields detailOf(Field<?> owner) {
        steel.detailOf(owner);
        return this;
    }

    private static Field<Double> strength(String path) {
        return Field.number(path, TypedUnit.MPA, 1, Limits.STRESS).required();
    }
}
