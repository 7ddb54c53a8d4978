package tirante.app.calculator.whatif;

import java.util.List;
import tirante.engine.member.connection.Bolted;
import tirante.engine.member.connection.Connection;
import tirante.engine.member.connection.HolePattern;
import tirante.engine.member.connection.Welded;
import tirante.engine.text.Keyed;
import tirante.engine.text.Message;

/** What a member's resistances can be plotted against. */
enum Axis implements Keyed {
    BOLTS,
    PITCH,
    WELD;

    Message label() {
        return Message.of("whatif.axis." + key());
    }

    static List<Axis> of(Connection connection) {
        if (connection instanceof Bolted bolted && bolted.pattern() instanceof HolePattern.Grid grid) {
            return grid.perLine() > 1 ? List.of(BOLTS, PITCH) : List.of(BOLTS);
        }
        return connection instanceof Welded welded && !welded.longitudinal().isEmpty() ? List.of(WELD) : List.of();
    }
}
