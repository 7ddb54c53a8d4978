package tirante.engine.nbr8800.context;

import java.util.List;
import org.jspecify.annotations.Nullable;
import tirante.engine.formula.Term.Variable;
import tirante.engine.joint.HoleGroup;
import tirante.engine.section.Element;

/**
 * The gusset, as the sheet names it.
 *
 * @param end from its edge to its first bolt, in mm
 */
public record GussetPlate(
        Variable t, @Nullable Variable width, @Nullable Double end, Variable fy, Variable fu) {
    public static final String END_FIELD = "connection.gusset.end";

    /** Centres the holes on this plate. With no width known, it has no free edge to tear towards. */
    public HoleGroup seenFromItsEnd(HoleGroup group) {
        double span = group.outerGauge();
        double across = width == null ? span + 2 * group.size().across() : width.value();
        Element plate = new Element(
                width == null ? Element.Kind.WEB : Element.Kind.PLATE,
                across,
                t.value(),
                group.element().copies(),
                List.of(new Element.Band(0, across)),
                across);
        return group.reversed(plate, end == null ? 0 : end, (across - span) / 2 - group.leastY());
    }
}
