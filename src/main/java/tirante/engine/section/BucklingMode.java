package tirante.engine.section;

import tirante.engine.text.Keyed;
import tirante.engine.text.Message;

/** A way for a strut to buckle as a whole. u and v are the major and minor axes of a single angle. */
public enum BucklingMode implements Keyed {
    /** It bends in any direction, since the section and the lengths are the same in all. */
    FLEXURE,
    FLEXURE_X,
    FLEXURE_Y,
    FLEXURE_V,
    TORSION,
    FLEXURE_X_TORSION,
    FLEXURE_Y_TORSION,
    FLEXURE_U_TORSION,
    /** It twists and bends about both axes, since it has no axis of symmetry. */
    FLEXURE_UV_TORSION,
    /** It is a single angle held by one leg, whose equivalent length stands in for the eccentricity. */
    ONE_LEG;

    public Message label() {
        return Message.of("mode." + key());
    }
}
