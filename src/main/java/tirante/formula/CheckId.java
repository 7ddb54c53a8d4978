package tirante.formula;

import tirante.text.Keyed;
import tirante.text.Message;

/** Every check that a sheet can hold. Of equal utilisations, the one listed first governs. */
public enum CheckId implements Keyed {
    STEEL,
    COMPRESSION,
    SLENDERNESS,
    COMPONENT_SLENDERNESS,
    GROSS_YIELD,
    NET_RUPTURE,
    CT_LIMIT,
    SYMMETRY,
    OPENING_RUPTURE,
    THREADED_TUBE,
    PIN_PLATE_SHEAR,
    PIN_BEARING,
    PIN_GEOMETRY,
    PIN_SHEAR,
    PIN_BENDING,
    BOLT_SHEAR,
    BEARING,
    BOLT_GROUP,
    SPACING,
    EDGE_DISTANCE,
    HOLE_SIZE,
    SLIP,
    WELD_METAL,
    WELD_BASE,
    WELD_SIZE,
    WELD_LENGTH,
    BLOCK_SHEAR,
    GUSSET_BEARING,
    GUSSET_BLOCK_SHEAR,
    GUSSET_YIELD,
    GUSSET_RUPTURE,
    MINIMUM_FORCE;

    public Message label() {
        return Message.of("check." + key());
    }
}
