package tirante.engine.section;

import static tirante.engine.formula.Term.repeated;
import static tirante.engine.section.SectionSymbols.*;

import java.util.List;
import tirante.engine.formula.Symbol;
import tirante.engine.formula.Term;
import tirante.engine.formula.Term.Variable;
import tirante.engine.formula.Tolerance;
import tirante.engine.member.connection.ConnectedElements;
import tirante.engine.text.Keyed;
import tirante.engine.text.Message;

/**
 * A flat element of a section, seen as holes and welds see it: y runs across it from 0 to {@code width}.
 *
 * @param copies how many like it one component has: 2 for the flanges of an I
 * @param solid the bands of y that no other element crosses, where a hole may be
 * @param grossWidth the width that counts in its area Ac
 */
public record Element(Kind kind, double width, double thickness, int copies, List<Band> solid, double grossWidth) {
    /** What the element is, which says where its free edges are. */
    public enum Kind implements Keyed {
        PLATE(true, true),
        /** One leg of an angle, with y from the toe. */
        LEG(true, false),
        /** Both legs of an angle laid flat, with y from the toe of leg b. */
        UNFOLDED(true, true),
        /** A web between two flanges, with y from the section's outer face. */
        WEB(false, false),
        /** The stem of a tee, with y from the outer face of its flange. */
        STEM(false, true),
        /** A flange of an I or a tee, with y from a tip. */
        FLANGE(true, true),
        /** A flange of a channel, with y from the tip. */
        CHANNEL_FLANGE(true, false),
        /** A tube's wall, laid flat along its mid-line, or one side as a gusset meets it. */
        WALL(false, false);

        private final boolean freeAtZero;
        private final boolean freeAtWidth;

        Kind(boolean freeAtZero, boolean freeAtWidth) {
            this.freeAtZero = freeAtZero;
            this.freeAtWidth = freeAtWidth;
        }

        public boolean freeAtZero() {
            return freeAtZero;
        }

        public boolean freeAtWidth() {
            return freeAtWidth;
        }

        public Message label() {
            return Message.of("element." + key());
        }
    }

    /** A range of y. */
    public record Band(double from, double to) {

        public double width() {
            return to - from;
        }

        public double middle() {
            return (from + to) / 2;
        }
    }

    static Element whole(Kind kind, double width, double t, int copies) {
        return new Element(kind, width, t, copies, List.of(new Band(0, width)), width);
    }

    /** Returns a tube's wall as welds meet it: all round, or on two opposite sides. */
    static Element weldedWall(ConnectedElements through, double side, double perimeter, double t) {
        return through == ConnectedElements.ALL ? whole(Kind.WALL, perimeter, t, 1) : whole(Kind.WALL, side, t, 2);
    }

    /** Returns a tube as seen from its side, with a wall at each edge. A solid bar has a wall of 0. */
    static Element hollow(double depth, double t) {
        return new Element(Kind.WALL, depth, t, 1, List.of(new Band(t, depth - t)), depth);
    }

    /** Returns the formula for {@link #grossWidth}, in the section's dimensions. A web is clear of the flanges. */
    public Term grossWidthFormula() {
        return switch (kind) {
            case WEB, STEM ->
                D.of(width)
                        .minus(repeated(
                                kind == Kind.WEB ? 2 : 1, TF.of(solid.get(0).from())));
            case FLANGE, CHANNEL_FLANGE -> BF.of(grossWidth);
            case PLATE, LEG, UNFOLDED, WALL -> B.of(grossWidth);
        };
    }

    public boolean isFlange() {
        return kind == Kind.FLANGE || kind == Kind.CHANNEL_FLANGE;
    }

    /** Returns the thickness, under the symbol that the section's data give it. */
    public Variable t() {
        Symbol symbol = switch (kind) {
            case WEB, STEM -> TW;
            case FLANGE, CHANNEL_FLANGE -> TF;
            case PLATE, LEG, UNFOLDED, WALL -> T;
        };
        return symbol.of(thickness);
    }

    /** Whether something {@code size} wide at {@code y} is wholly in the steel, with some left at a free edge. */
    public boolean holds(double y, double size) {
        double from = y - size / 2;
        double to = y + size / 2;
        if (from <= 0 || to >= width) {
            return false;
        }
        for (Band band : solid) {
            if (Tolerance.atLeast(from, band.from()) && Tolerance.atMost(to, band.to())) {
                return true;
            }
        }
        return false;
    }

    /** Returns the y at which the web or the heel divides an element of two bands. */
    public double divide() {
        return (solid.get(0).to() + solid.get(solid.size() - 1).from()) / 2;
    }
}
