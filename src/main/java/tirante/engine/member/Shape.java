package tirante.engine.member;

import static tirante.engine.member.connection.Connection.Type.*;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import tirante.engine.member.connection.ConnectedElements;
import tirante.engine.member.connection.Connection;
import tirante.engine.text.Keyed;
import tirante.engine.text.Message;

/** The dimensions of one component as the document gives them, in mm. */
public sealed interface Shape extends Section.Source {
    /** The shapes by their names in the document. */
    enum Kind implements Keyed {
        PLATE,
        ANGLE,
        CHANNEL,
        I,
        TEE,
        ROUND_TUBE,
        RECT_TUBE,
        ROUND_BAR;

        public boolean pairs() {
            return switch (this) {
                case PLATE, ANGLE, CHANNEL -> true;
                case I, TEE, ROUND_TUBE, RECT_TUBE, ROUND_BAR -> false;
            };
        }

        public boolean isTube() {
            return switch (this) {
                case ROUND_TUBE, RECT_TUBE -> true;
                case PLATE, ANGLE, CHANNEL, I, TEE, ROUND_BAR -> false;
            };
        }

        /** Whether its centroid is measured from a face, and so can be tabled or given. */
        public boolean hasOffsetCentroid() {
            return switch (this) {
                case ANGLE, CHANNEL, TEE -> true;
                case PLATE, I, ROUND_TUBE, RECT_TUBE, ROUND_BAR -> false;
            };
        }

        /** Returns the kinds of connection that Tirante can check on this shape. */
        public List<Connection.Type> connections() {
            return switch (this) {
                case PLATE -> List.of(BOLTED, WELDED, BUTT, PIN, CONTINUOUS);
                case ANGLE, CHANNEL, I, TEE -> List.of(BOLTED, WELDED, BUTT, CONTINUOUS);
                case ROUND_TUBE -> List.of(WELDED, BUTT, THREADED, CONTINUOUS);
                case RECT_TUBE -> List.of(WELDED, BUTT, CONTINUOUS);
                case ROUND_BAR -> List.of(THREADED, BUTT, CONTINUOUS);
            };
        }

        /** Returns the ways in which bolts or fillets can hold it, or none where there is no choice to make. */
        public List<ConnectedElements> connectedElements(Connection.Type type) {
            if (type != Connection.Type.BOLTED && type != Connection.Type.WELDED) {
                return List.of();
            }
            return switch (this) {
                case PLATE, ROUND_BAR -> List.of();
                case ANGLE -> List.of(ConnectedElements.LEG, ConnectedElements.BOTH_LEGS);
                case CHANNEL, I, TEE ->
                    List.of(ConnectedElements.WEB, ConnectedElements.FLANGES, ConnectedElements.ALL);
                case ROUND_TUBE -> List.of(ConnectedElements.SLOT, ConnectedElements.ALL);
                case RECT_TUBE -> List.of(ConnectedElements.SLOT, ConnectedElements.SIDE_PLATES, ConnectedElements.ALL);
            };
        }

        public Message label() {
            return Message.of("shape." + key());
        }
    }

    Kind kind();

    /** Returns the dimensions by their names in the document, in the order of a designation. */
    Map<String, Double> dimensions();

    private static Map<String, Double> named(List<String> names, double... sizes) {
        Map<String, Double> dimensions = new LinkedHashMap<>();
        for (int i = 0; i < sizes.length; i++) {
            dimensions.put(names.get(i), sizes[i]);
        }
        return dimensions;
    }

    /** A plate or flat bar. */
    record Plate(double b, double t) implements Shape {
        @Override
        public Kind kind() {
            return Kind.PLATE;
        }

        @Override
        public Map<String, Double> dimensions() {
            return named(List.of("b", "t"), b, t);
        }
    }

    /** An angle whose connected leg is {@code b}. */
    record Angle(double b, double b2, double t) implements Shape {
        @Override
        public Kind kind() {
            return Kind.ANGLE;
        }

        @Override
        public Map<String, Double> dimensions() {
            return named(List.of("b", "b2", "t"), b, b2, t);
        }
    }

    /** A channel, an I or a tee. */
    record Flanged(Kind kind, double d, double bf, double tw, double tf) implements Shape {
        public int flanges() {
            return kind == Kind.TEE ? 1 : 2;
        }

        /** Returns the depth of the web or stem clear of the flanges. */
        public double webDepth() {
            return d - flanges() * tf;
        }

        @Override
        public Map<String, Double> dimensions() {
            return named(List.of("d", "bf", "tw", "tf"), d, bf, tw, tf);
        }
    }

    /** A round tube of outer diameter {@code d}. */
    record RoundTube(double d, double t) implements Shape {
        @Override
        public Kind kind() {
            return Kind.ROUND_TUBE;
        }

        @Override
        public Map<String, Double> dimensions() {
            return named(List.of("d", "t"), d, t);
        }
    }

    /** A rectangular tube: {@code b} is the side parallel to the gusset, and {@code h} the side across it. */
    record RectTube(double h, double b, double t) implements Shape {
        @Override
        public Kind kind() {
            return Kind.RECT_TUBE;
        }

        @Override
        public Map<String, Double> dimensions() {
            return named(List.of("h", "b", "t"), h, b, t);
        }
    }

    /** A solid round bar. */
    record RoundBar(double d) implements Shape {
        @Override
        public Kind kind() {
            return Kind.ROUND_BAR;
        }

        @Override
        public Map<String, Double> dimensions() {
            return named(List.of("d"), d);
        }
    }
}
