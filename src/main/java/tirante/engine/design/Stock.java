package tirante.engine.design;

import tirante.engine.text.Keyed;

/** What a search chooses from. */
public enum Stock implements Keyed {
    /** Any section of the catalogue and any joint that the standard allows. The lightest that passes comes first. */
    ALL,
    /** The sections that suppliers hold, detailed as a shop would: see {@link Customary}. */
    COMMON
}
