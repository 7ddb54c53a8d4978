package tirante.app.editor.form;

import tirante.engine.member.schema.ConnectionSchema;
import tirante.engine.member.schema.HoleFields;

/** The names by which the form chooses between a grid of holes and their coordinates. */
public final class HoleInputs {
    public static final String GRID = "grid";
    public static final String HOLES = "holes";

    /**
     * The holes of one element.
     *
     * @param mode names the select that chooses {@link #GRID} or {@link #HOLES}
     */
    public record Layout(String mode, HoleFields fields) {
        public static final Layout MAIN = new Layout("connection.layout", ConnectionSchema.HOLES);
        static final Layout WEB = new Layout("connection.webLayout", ConnectionSchema.WEB_HOLES);

        public static Layout of(String name) {
            return name.startsWith("connection.web") ? WEB : MAIN;
        }

        public String grid() {
            return "connection." + fields.gridName();
        }

        public String holes() {
            return fields.listed().path();
        }
    }

    private HoleInputs() {}
}
