package tirante.engine.member.document;

import static tirante.engine.member.schema.DemandSchema.*;

import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import tirante.engine.member.load.Action;
import tirante.engine.member.load.Demand;

/** Reads and writes the demand of a member document. */
final class DemandCodec {
    private DemandCodec() {}

    static @Nullable Demand read(FieldReader in) {
        Demand.Combination combination = in.choiceOrDefault(COMBINATION);
        boolean force = in.has(FORCE);
        boolean moment = in.has(MOMENT) || in.has(LEVER_ARM);
        boolean actions = in.has(ACTIONS);
        if (Stream.of(force, moment, actions).filter(given -> given).count() != 1) {
            in.error(FORCE, "error.one-demand");
            in.skipRest();
            return null;
        }
        if (force) {
            return readForce(in, combination);
        }
        return moment ? readMoment(in, combination) : readActions(in, combination);
    }

    static void write(FieldWriter out, Demand demand) {
        if (demand instanceof Demand.Force force) {
            out.put(FORCE, force.force()).put(LEAST_FORCE, force.leastForce()).put(SOURCE, force.source());
        } else if (demand instanceof Demand.Moment moment) {
            out.put(MOMENT, moment.moment()).put(LEVER_ARM, moment.leverArm());
        } else {
            Demand.Actions actions = (Demand.Actions) demand;
            out.put(HANGER, actions.hanger()).objects(ACTIONS, actions.actions(), DemandCodec::writeAction);
        }
        out.put(COMBINATION, demand.combination());
    }

    private static @Nullable Demand readForce(FieldReader in, Demand.Combination combination) {
        Double force = in.number(FORCE);
        Double least = in.number(LEAST_FORCE);
        String source = in.text(SOURCE);
        if (force != null && least != null && least > force) {
            in.error(LEAST_FORCE, "error.least-force", force);
        }
        return force == null ? null : new Demand.Force(force, least, source, combination);
    }

    private static @Nullable Demand readMoment(FieldReader in, Demand.Combination combination) {
        in.require(MOMENT, LEVER_ARM);
        Double moment = in.number(MOMENT);
        Double leverArm = in.number(LEVER_ARM);
        return moment == null || leverArm == null ? null : new Demand.Moment(moment, leverArm, combination);
    }

    private static Demand readActions(FieldReader in, Demand.Combination combination) {
        if (in.isEmptyArray(ACTIONS.name())) {
            in.error(ACTIONS, "error.no-action");
        }
        return new Demand.Actions(in.objects(ACTIONS, DemandCodec::readAction), in.flag(HANGER), combination);
    }

    private static @Nullable Action readAction(FieldReader in) {
        String name = in.text(ACTION_NAME);
        Action.Category category = in.choice(CATEGORY);
        Action.Load load = readLoad(in);
        Double gamma = in.number(GAMMA);
        String group = in.text(ACTION_GROUP);
        return category == null || load == null ? null : new Action(name, category, load, gamma, group);
    }

    private static void writeAction(FieldWriter out, Action action) {
        out.put(ACTION_NAME, action.name()).put(CATEGORY, action.category());
        if (action.load() instanceof Action.Point point) {
            out.put(ACTION_FORCE, point.force());
        } else {
            Action.Line line = (Action.Line) action.load();
            out.put(LINE_LOAD, line.line()).put(TRIBUTARY, line.tributary());
        }
        out.put(GAMMA, action.gamma()).put(ACTION_GROUP, action.group());
    }

    private static Action.@Nullable Load readLoad(FieldReader in) {
        boolean hasLine = in.has(LINE_LOAD);
        boolean hasTributary = in.has(TRIBUTARY);
        if (in.has(ACTION_FORCE) == (hasLine || hasTributary)) {
            in.error(ACTION_FORCE, "error.force-or-line");
            return null;
        }
        if (in.has(ACTION_FORCE)) {
            Double force = in.number(ACTION_FORCE);
            return force == null ? null : new Action.Point(force);
        }
        in.require(LINE_LOAD, TRIBUTARY);
        Double line = in.number(LINE_LOAD);
        Double tributary = in.number(TRIBUTARY);
        return line == null || tributary == null ? null : new Action.Line(line, tributary);
    }
}
