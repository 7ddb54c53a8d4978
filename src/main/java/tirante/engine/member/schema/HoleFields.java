package tirante.engine.member.schema;

import static tirante.engine.member.schema.Field.dimension;
import static tirante.engine.member.schema.Field.integer;
import static tirante.engine.member.schema.Field.number;
import static tirante.engine.text.TypedUnit.MM;

import tirante.engine.member.Limits;
import tirante.engine.member.connection.HolePattern;

/** The fields that place the bolt holes of one element, as a grid or as {@code listed} coordinates. */
public record HoleFields(
        String gridName,
        Field<Integer> lines,
        Field<Integer> perLine,
        Field<Double> pitch,
        Field<Double> gauge,
        Field<Double> stagger,
        Field<Double> end,
        Field<Double> edge,
        Field<HolePattern.Listed> listed) {

    static HoleFields addTo(FieldGroup group, String gridName, String listName) {
        String grid = "connection." + gridName + ".";
        Field<Integer> perLine = integer(grid + "perLine", 1, Limits.HOLES);
        Field<Double> stagger = number(grid + "stagger", MM, -Limits.DIMENSION, Limits.DIMENSION);
        Field<HolePattern.Listed> listed =
                new Field<>("connection." + listName, Field.Type.COORDINATES, MM, 1, Limits.HOLES);
        return new HoleFields(
                gridName,
                group.add(integer(grid + "lines", 1, Limits.HOLES).byDefault(1).detailOf(perLine)),
                group.add(perLine),
                group.add(dimension(grid + "pitch").detailOf(perLine).when(Condition.SEVERAL_BOLTS_PER_LINE)),
                group.add(dimension(grid + "gauge").detailOf(perLine).when(Condition.SEVERAL_LINES)),
                group.add(stagger.byDefault(0.0).detailOf(perLine).when(Condition.SEVERAL_LINES)),
                group.add(dimension(grid + "end").detailOf(perLine)),
                group.add(dimension(grid + "edge").detailOf(perLine)),
                group.add(listed.excluding(perLine)));
    }
}
