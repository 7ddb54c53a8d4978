package tirante.app.teaching;

import tirante.engine.text.Keyed;

/** Who can find a published example. */
public enum Visibility implements Keyed {
    LISTED,
    LINK_ONLY
}
