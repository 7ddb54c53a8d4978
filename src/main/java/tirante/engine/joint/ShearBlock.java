package tirante.engine.joint;

import java.util.List;
import tirante.engine.member.connection.Hole;
import tirante.engine.section.Element;
import tirante.engine.text.Keyed;
import tirante.engine.text.Message;

/**
 * A block that could tear out of an element, freeing all its bolts.
 *
 * @param shearPlanes each runs from the member's end to this point
 * @param tensionFaces polylines in increasing y, each end of which is on an edge or ends a shear plane
 */
public record ShearBlock(Kind kind, Element element, List<Hole> shearPlanes, List<List<Hole>> tensionFaces) {
    /** The shapes that a block takes. */
    public enum Kind implements Keyed {
        BETWEEN_LINES,
        TO_EDGE,
        TWO_STRIPS,
        /** The shear plane is in the web, under the flange. */
        WHOLE_FLANGE;

        public Message label() {
            return Message.of("block." + key());
        }
    }
}
