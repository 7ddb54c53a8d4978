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

    /** The choices for a shape and a kind of connection. Empty when there is none to make. */
    public static List<Through> choices(Shape.Kind shape, Connection.Type type) {
        if (type != Connection.Type.BOLTED && type != Connection.Type.WELDED) {
            return List.of();
        }
        return switch (shape) {
            case PLATE, ROUND_BAR -> List.of();
            case ANGLE -> List.of(LEG, BOTH_LEGS);
            case CHANNEL, I, TEE -> List.of(WEB, FLANGES, ALL);
            case ROUND_TUBE -> List.of(SLOT, ALL);
            case RECT_TUBE -> List.of(SLOT, SIDE_PLATES, ALL);
        };
    }

    /** The kinds of connection that Tirante can check on a shape. */
    public static List<Connection.Type> connections(Shape.Kind shape) {
        return switch (shape) {
            case PLATE ->
                List.of(Connection.Type.BOLTED, Connection.Type.WELDED, Connection.Type.BUTT, Connection.Type.PIN);
            case ANGLE, CHANNEL, I, TEE ->
                List.of(Connection.Type.BOLTED, Connection.Type.WELDED, Connection.Type.BUTT);
            case ROUND_TUBE -> List.of(Connection.Type.WELDED, Connection.Type.BUTT, Connection.Type.THREADED);
            case RECT_TUBE -> List.of(Connection.Type.WELDED, Connection.Type.BUTT);
            case ROUND_BAR -> List.of(Connection.Type.THREADED, Connection.Type.BUTT);
        };
    }

    public Message label() {
        return Message.of("through." + key());
    }
}
