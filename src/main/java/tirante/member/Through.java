package tirante.member;

import java.util.List;
import tirante.text.Keyed;
import tirante.text.Message;

/** The elements of a section that a connection holds. */
public enum Through implements Keyed {
    LEG,
    BOTH_LEGS,
    WEB,
    FLANGES,
    ALL,
    SLOT,
    SIDE_PLATES;

    /** Returns the choices for a shape and a kind of connection, or none when there is no choice to make. */
    public static List<Through> choices(Shape.Kind shape, Connection.Type type) {
        return type == Connection.Type.BOLTED || type == Connection.Type.WELDED ? shape.connectedElements() : List.of();
    }

    /** Returns the kinds of connection that Tirante can check on a shape. */
    public static List<Connection.Type> connections(Shape.Kind shape) {
        return shape.connections();
    }

    public Message label() {
        return Message.of("through." + key());
    }
}
