package tirante.spreadsheet.plan;

import tirante.member.Shape;
import tirante.text.Keyed;
import tirante.text.Message;

/** The sections among which a new bar is sized. */
public enum Family implements Keyed {
    ANGLE(Shape.Kind.ANGLE),
    DOUBLE_ANGLE(Shape.Kind.ANGLE),
    CHANNEL(Shape.Kind.CHANNEL),
    DOUBLE_CHANNEL(Shape.Kind.CHANNEL),
    I(Shape.Kind.I),
    TEE(Shape.Kind.TEE),
    ROUND_TUBE(Shape.Kind.ROUND_TUBE),
    RECT_TUBE(Shape.Kind.RECT_TUBE),
    PLATE(Shape.Kind.PLATE),
    ROUND_BAR(Shape.Kind.ROUND_BAR);

    private final Shape.Kind shape;

    Family(Shape.Kind shape) {
        this.shape = shape;
    }

    public Message label() {
        return count() == 2 ? Message.of("spreadsheet.family.pair", shape.label()) : shape.label();
    }

    Shape.Kind shape() {
        return shape;
    }

    int count() {
        return this == DOUBLE_ANGLE || this == DOUBLE_CHANNEL ? 2 : 1;
    }
}
