package tirante.app.teaching;

import tirante.engine.text.Keyed;

/** How much of an example a student is shown. */
public enum Mode implements Keyed {
    /** The whole sheet. */
    WORKED,
    /** An exercise whose solution opens step by step. */
    GUIDED,
    /** An exercise whose solution only its author sees. */
    EXERCISE;

    public boolean hidesResults() {
        return this != WORKED;
    }

    public boolean opensSolution() {
        return this != EXERCISE;
    }
}
