package tirante.engine.section;

import tirante.engine.formula.Term;
import tirante.engine.formula.Term.Variable;
import tirante.engine.text.Keyed;
import tirante.engine.text.Message;

/**
 * A flat part of one component, as local buckling sees it.
 *
 * @param width its unsupported width
 * @param copies how many like it the component has: four half flanges in an I
 */
public record FlatPart(Kind kind, Term width, Variable thickness, int copies) {

    /** What the part is, which says how its edges are held. */
    public enum Kind implements Keyed {
        TUBE_WALL,
        WEB,
        LEG,
        FLANGE,
        STEM;

        public Message label() {
            return Message.of("flat-part." + key());
        }
    }
}
