package tirante.engine.joint;

import java.util.Arrays;
import java.util.List;
import tirante.engine.member.connection.Hole;

/**
 * Holes one behind the other along the force.
 *
 * @param holes in increasing x
 */
public record HoleLine(List<Hole> holes) {
    public double y() {
        return innermost().y();
    }

    /** Returns the hole nearest the member's end. */
    public Hole outermost() {
        return holes.get(0);
    }

    /** Returns the hole nearest the body of the member. */
    public Hole innermost() {
        return holes.get(holes.size() - 1);
    }

    public double length() {
        return innermost().x() - outermost().x();
    }

    /** Returns the distances between neighbouring holes. */
    public double[] pitches() {
        double[] pitches = new double[holes.size() - 1];
        Arrays.setAll(pitches, i -> holes.get(i + 1).x() - holes.get(i).x());
        return pitches;
    }
}
