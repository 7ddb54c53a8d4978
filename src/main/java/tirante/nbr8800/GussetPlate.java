package tirante.nbr8800;

import java.util.List;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import tirante.formula.Term.Variable;
import tirante.member.HolePattern;
import tirante.member.geometry.Element;
import tirante.member.geometry.HoleGroup;

/**
 * The gusset, as the sheet names it.
 *
 * @param end from its edge to its first bolt, in mm
 */
record GussetPlate(
        Variable t, @Nullable Variable width, @Nullable Double end, Variable fy, Variable fu) {
    static final String END_FIELD = "connection.gusset.end";

    /** The holes that each plate takes: the two legs of an angle are bolted to two plates. */
    static List<HoleGroup> holesOfEachPlate(List<HoleGroup> groups) {
        HoleGroup first = groups.get(0);
        if (first.element().kind() != Element.Kind.UNFOLDED) {
            return groups;
        }
        return first.holes().stream()
                .collect(Collectors.groupingBy(
                        hole -> hole.y() > first.element().divide(), TreeMap::new, Collectors.toList()))
                .values()
                .stream()
                .map(leg -> HoleGroup.of(first.element(), first.field(), new HolePattern.Listed(leg), first.size()))
                .toList();
    }

    /** The holes in this plate, centred on its width. With no width known, it has no free edge to tear towards. */
    HoleGroup seenFromItsEnd(HoleGroup group) {
        double span = group.greatestY() - group.leastY();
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
