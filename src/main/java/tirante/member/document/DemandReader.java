package tirante.member.document;

import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import tirante.member.Action;
import tirante.member.Demand;
import tirante.member.Limits;

/** Reads the demand of a member document. */
final class DemandReader {
    private static final double LEAST_GAMMA = 0.1;
    private static final double GREATEST_GAMMA = 5;

    private DemandReader() {}

    static @Nullable Demand read(Fields fields) {
        Demand.Combination combination =
                fields.choice("combination", Demand.Combination.values(), Demand.Combination.NORMAL);
        boolean force = fields.has("force");
        boolean moment = fields.has("moment") || fields.has("leverArm");
        boolean actions = fields.has("actions");
        if (Stream.of(force, moment, actions).filter(given -> given).count() != 1) {
            fields.error("force", "error.one-demand");
            fields.skipRest();
            return null;
        }
        if (force) {
            return force(fields, combination);
        }
        return moment ? moment(fields, combination) : actions(fields, combination);
    }

    private static @Nullable Demand force(Fields fields, Demand.Combination combination) {
        Double force = load(fields, "force");
        Double least = load(fields, "leastForce");
        String source = fields.text("source", Limits.NAME_CHARACTERS);
        if (force != null && least != null && least > force) {
            fields.error("leastForce", "error.least-force", force);
        }
        return force == null ? null : new Demand.Force(force, least, source, combination);
    }

    private static @Nullable Demand moment(Fields fields, Demand.Combination combination) {
        fields.require("moment", "leverArm");
        Double moment = load(fields, "moment");
        Double leverArm = fields.length("leverArm");
        return moment == null || leverArm == null ? null : new Demand.Moment(moment, leverArm, combination);
    }

    private static Demand actions(Fields fields, Demand.Combination combination) {
        if (fields.isEmptyArray("actions")) {
            fields.error("actions", "error.no-action");
        }
        return new Demand.Actions(
                fields.objects("actions", Limits.ACTIONS, DemandReader::action),
                fields.flag("hanger", false),
                combination);
    }

    private static @Nullable Action action(Fields fields) {
        fields.require("category");
        String name = fields.text("name", Limits.NAME_CHARACTERS);
        Action.Category category = fields.choice("category", Action.Category.values());
        Action.Load load = actionLoad(fields);
        Double gamma = fields.number("gamma", LEAST_GAMMA, GREATEST_GAMMA);
        String group = fields.text("group", Limits.NAME_CHARACTERS);
        return category == null || load == null ? null : new Action(name, category, load, gamma, group);
    }

    private static Action.@Nullable Load actionLoad(Fields fields) {
        boolean hasLine = fields.has("line");
        boolean hasTributary = fields.has("tributary");
        if (fields.has("force") == (hasLine || hasTributary)) {
            fields.error("force", "error.force-or-line");
            return null;
        }
        if (fields.has("force")) {
            Double force = load(fields, "force");
            return force == null ? null : new Action.Point(force);
        }
        fields.require("line", "tributary");
        Double line = load(fields, "line");
        Double tributary = fields.length("tributary");
        return line == null || tributary == null ? null : new Action.Line(line, tributary);
    }

    private static @Nullable Double load(Fields fields, String name) {
        return fields.number(name, -Limits.LOAD, Limits.LOAD);
    }
}
