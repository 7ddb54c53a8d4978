package tirante.example;

import tirante.text.Keyed;

/** Who can find a published example. */
public enum Visibility implements Keyed {
    LISTED,
    LINK_ONLY
}
