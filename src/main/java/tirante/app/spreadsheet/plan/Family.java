package tirante.app.spreadsheet.plan;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import tirante.engine.member.Shape;
import tirante.engine.text.Keyed;
import tirante.engine.text.Message;

/** The sections among which a new bar is sized: those of one shape, single or in pairs. */
public record Family(Shape.Kind shape, int count) implements Keyed {
    /** Trusses seldom use solid sections, so those come last and a plate is not offered in pairs. */
    public static Family[] values() {
        List<Shape.Kind> solid = List.of(Shape.Kind.PLATE, Shape.Kind.ROUND_BAR);
        return Arrays.stream(Shape.Kind.values())
                .sorted(Comparator.comparing(solid::contains))
                .flatMap(kind -> Stream.of(new Family(kind, 1), new Family(kind, 2))
                        .limit(kind.pairs() && !solid.contains(kind) ? 2 : 1))
                .toArray(Family[]::new);
    }

    @Override
    public String name() {
        return (count == 2 ? "DOUBLE_" : "") + shape.name();
    }

    public Message label() {
        return count == 2 ? Message.of("spreadsheet.family.pair", shape.label()) : shape.label();
    }
}
