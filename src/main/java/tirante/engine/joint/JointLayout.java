package tirante.engine.joint;

import java.util.List;
import tirante.engine.member.connection.ConnectedElements;

/**
 * What a drawing shows of a joint, beyond the data of its document. Only a bolted joint has holes, paths or blocks.
 *
 * @param through the connected elements; {@code ALL} where the document has no choice to make
 * @param holes one group for each bolted element
 * @param paths the governing rupture path of each bolted element, and its nearest rivals
 * @param blocks the governing block of each bolted element that has one
 * @param gussets one for each connected element, when a gusset was given
 */
public record JointLayout(
        ConnectedElements through,
        List<HoleGroup> holes,
        List<RupturePath> paths,
        List<ShearBlock> blocks,
        List<GussetLayout> gussets) {

    /** Returns the layout of a joint with no holes. */
    public static JointLayout unbolted(ConnectedElements through, List<GussetLayout> gussets) {
        return new JointLayout(through, List.of(), List.of(), List.of(), gussets);
    }

    /** Returns the number of bolts in one component. */
    public int bolts() {
        return holes.stream().mapToInt(HoleGroup::bolts).sum();
    }
}
