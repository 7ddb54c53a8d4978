package tirante.app.teaching;

import java.util.Arrays;
import java.util.List;
import tirante.engine.joint.HoleGroup;
import tirante.engine.member.Member;
import tirante.engine.member.connection.Connection;
import tirante.engine.member.load.Demand;
import tirante.engine.nbr8800.Calculation;
import tirante.engine.sheet.CheckId;
import tirante.engine.sheet.Sign;
import tirante.engine.sheet.Status;
import tirante.engine.sheet.ValueKey;
import tirante.engine.text.Keyed;
import tirante.engine.text.Message;

/** What an example teaches. A topic follows from the data and never from a result, so filters give no answer away. */
public enum Topic implements Keyed {
    COMPRESSION,
    REVERSAL,
    BOLTS,
    WELDS,
    PINS,
    THREADS,
    SHEAR_LAG,
    STAGGERED_HOLES,
    BLOCK_SHEAR,
    GUSSET,
    COMBINATIONS,
    SLENDERNESS,
    BUILT_UP,
    SPLICE;

    public static List<Topic> of(Calculation calculation) {
        return Arrays.stream(values()).filter(topic -> topic.isIn(calculation)).toList();
    }

    public Message label() {
        return Message.of("example.topic." + key());
    }

    private boolean isIn(Calculation calculation) {
        Member member = calculation.member();
        Connection.Type type = member.connection().type();
        return switch (this) {
            case COMPRESSION -> calculation.sheet().isCheckedIn(Sign.COMPRESSION);
            case REVERSAL -> calculation.sheet().reverses();
            case BOLTS -> type == Connection.Type.BOLTED;
            case WELDS -> type == Connection.Type.WELDED || type == Connection.Type.BUTT;
            case PINS -> type == Connection.Type.PIN;
            case THREADS -> type == Connection.Type.THREADED;
            case SHEAR_LAG -> calculation.sheet().value(ValueKey.CONNECTION_LENGTH) != null;
            case STAGGERED_HOLES -> calculation.joint().holes().stream().anyMatch(Topic::isStaggered);
            case BLOCK_SHEAR -> hasDataFor(CheckId.BLOCK_SHEAR, calculation);
            case GUSSET -> member.connection().gusset() != null;
            case COMBINATIONS -> member.demand() instanceof Demand.Actions;
            case SLENDERNESS ->
                hasDataFor(CheckId.SLENDERNESS, calculation)
                        || hasDataFor(CheckId.COMPRESSION_SLENDERNESS, calculation);
            case BUILT_UP -> calculation.profile().pair();
            case SPLICE -> member.demand() instanceof Demand.Moment;
        };
    }

    private static boolean hasDataFor(CheckId id, Calculation calculation) {
        return calculation
                .sheet()
                .check(id)
                .filter(check -> check.status() != Status.NOT_CHECKED)
                .isPresent();
    }

    private static boolean isStaggered(HoleGroup group) {
        return group.lines().stream().anyMatch(line -> line.outermost().x() != group.leastX());
    }
}
