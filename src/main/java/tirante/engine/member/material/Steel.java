package tirante.engine.member.material;

/** A steel as the document gives it. */
public sealed interface Steel {
    /** A steel of the catalogue, named as the user typed it. */
    record Named(String name) implements Steel {}

    /** The user's own steel, in MPa. */
    record Own(double fy, double fu) implements Steel {}
}
