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
 */
public record JointLayout(
        ConnectedElements through, List<HoleGroup> holes, List<RupturePath> paths, List<ShearBlock> blocks) {
    /** Returns the number of bolts in one component. */
    public int bolts() {
        return holes.stream().mapToInt(HoleGroup::bolts).sum();
    }
}
