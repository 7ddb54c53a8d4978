package tirante.engine.member.connection;

import java.util.EnumSet;
import org.jspecify.annotations.Nullable;
import tirante.engine.member.material.Steel;
import tirante.engine.text.Keyed;
import tirante.engine.text.Message;

/** The end connection. */
public sealed interface Connection
        permits Bolted,
                Welded,
                Connection.Butt,
                Connection.Pin,
                Connection.Threaded,
                Connection.Continuous,
                Connection.Unknown {
    /** The kinds of connection by their names in the document. */
    enum Type implements Keyed {
        BOLTED,
        WELDED,
        BUTT,
        PIN,
        THREADED,
        CONTINUOUS,
        /** It stands for a document that leaves the connection out, and cannot be named in one. */
        UNKNOWN;

        /** Returns the kinds that a document can name. */
        public static Type[] named() {
            return EnumSet.complementOf(EnumSet.of(UNKNOWN)).toArray(Type[]::new);
        }

        public Message label() {
            return Message.of("connection." + key());
        }
    }

    Type type();

    /** Returns the elements that pass the force on, or null where there is no choice. */
    default @Nullable ConnectedElements through() {
        return null;
    }

    default @Nullable Gusset gusset() {
        return null;
    }

    default CtChoice ct() {
        return CtChoice.AUTO;
    }

    /** A complete-penetration weld of the whole section. */
    record Butt() implements Connection {
        @Override
        public Type type() {
            return Type.BUTT;
        }
    }

    /** A chord that runs through its nodes, with no joint to check. */
    record Continuous() implements Connection {
        @Override
        public Type type() {
            return Type.CONTINUOUS;
        }
    }

    /** An end that the document does not describe. */
    record Unknown() implements Connection {
        @Override
        public Type type() {
            return Type.UNKNOWN;
        }
    }

    /** A threaded end. */
    record Threaded() implements Connection {
        @Override
        public Type type() {
            return Type.THREADED;
        }
    }

    /**
     * A pin through a plate.
     *
     * @param end runs from the hole's edge to the end of the plate
     * @param turns says whether the pin must let the parts turn
     * @param steel is that of the pin itself
     */
    record Pin(
            double diameter,
            double hole,
            double end,
            boolean turns,
            @Nullable Steel steel,
            @Nullable Fork fork) implements Connection {
        @Override
        public Type type() {
            return Type.PIN;
        }

        public Pin withParts(double diameter, double hole, double end, Steel steel, Fork fork) {
            return new Pin(diameter, hole, end, turns, steel, fork);
        }
    }

    /**
     * The plates on the other side of a pin: two cheeks around a single member, or one plate inside a pair.
     *
     * @param t is the thickness of each plate
     * @param gap lies between each plate and the member
     */
    record Fork(double t, double gap) {}
}
