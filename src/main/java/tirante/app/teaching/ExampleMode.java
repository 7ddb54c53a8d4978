package tirante.app.teaching;

import tirante.engine.text.Keyed;

/** How much of an example a student is shown. */
public enum ExampleMode implements Keyed {
    /** The student sees the whole sheet at once. */
    WORKED,
    /** The student answers questions, and may open the solution step by step. */
    GUIDED,
    /** The student answers questions, and only the author sees the solution. */
    EXERCISE;

    public boolean hidesResults() {
        return this != WORKED;
    }

    public boolean opensSolution() {
        return this != EXERCISE;
    }
}
