package tirante.engine.design;

import java.util.List;
import java.util.Random;
import tirante.engine.design.family.DesignSearch;
import tirante.engine.member.RuleSet;
import tirante.engine.member.Shape;
import tirante.engine.member.connection.ConnectedElements;
import tirante.engine.member.connection.Connection;
import tirante.support.TestMembers;
import tools.jackson.databind.node.JsonNodeFactory;
import tools.jackson.databind.node.ObjectNode;

/** Design documents from a seed. */
public final class DesignRequests {
    private DesignRequests() {}

    public static Design design(String singleQuoted) {
        return DesignSearch.run(DesignRequest.read(TestMembers.json(singleQuoted)));
    }

    /** A force, a length, a family and a kind of connection, with some of the options that change the search. */
    public static ObjectNode random(Random random, Shape.Kind family, Connection.Type type) {
        ObjectNode request = JsonNodeFactory.instance
                .objectNode()
                .put("rules", oneOf(random, List.of(RuleSet.values())).key())
                .put("steel", oneOf(random, List.of("A36", "A572-50")))
                .put("length", 600 + 100 * random.nextInt(family == Shape.Kind.PLATE ? 6 : 30));
        request.putObject("demand")
                .put("force", family == Shape.Kind.TEE ? 10 + random.nextInt(90) : 20 + random.nextInt(480));
        ObjectNode section = request.putObject("section").put("family", family.key());
        if (family.pairs() && random.nextBoolean()) {
            section.put("count", 2);
        }
        ObjectNode connection = request.putObject("connection").put("type", type.key());
        List<ConnectedElements> throughs = family.connectedElements(type);
        if (!throughs.isEmpty() && random.nextInt(3) == 0) {
            connection.put("through", oneOf(random, throughs).key());
        }
        boolean allRound =
                family.isTube() && connection.path("through").asString("").equals("all");
        if ((type == Connection.Type.BOLTED || type == Connection.Type.WELDED) && !allRound && random.nextBoolean()) {
            connection.putObject("gusset").put("t", oneOf(random, List.of(8.0, 9.5, 12.5)));
        }
        if (type == Connection.Type.BOLTED) {
            connection.putObject("bolt").put("grade", oneOf(random, List.of("A307", "A325", "8.8")));
            if (random.nextInt(4) == 0) {
                connection.putObject("hole").put("kind", "short-slot-across");
            }
        }
        ObjectNode limits = request.putObject("limits");
        if (random.nextInt(3) == 0) {
            limits.put("utilisation", 0.8);
        }
        if (random.nextInt(3) == 0) {
            limits.put("jointLength", 100 + 10 * random.nextInt(20));
        }
        return request;
    }

    /** Turns a request into one in compression alone, under reversal, or with actions of both signs. */
    public static ObjectNode compressed(Random random, ObjectNode request) {
        double force = request.at("/demand/force").asDouble();
        ObjectNode demand = request.putObject("demand");
        switch (random.nextInt(3)) {
            case 0 -> demand.put("force", -force / 2);
            case 1 -> demand.put("force", force).put("leastForce", -force * (1 + random.nextInt(10)) / 10);
            default ->
                demand.set(
                        "actions",
                        TestMembers.json("{'a':[{'category':'steel','force':%s},{'category':'wind','force':%s}]}"
                                        .formatted(force / 4, -force / 2))
                                .get("a"));
        }
        if (request.at("/section/count").asInt(1) == 2) {
            request.put("connectors", oneOf(random, List.of("snug", "snug", "welded")));
        } else if (request.at("/section/family").asString().equals("angle")) {
            request.put("truss", oneOf(random, List.of("plane", "space")));
        }
        if (random.nextInt(3) == 0) {
            request.putObject("unbraced")
                    .put(oneOf(random, List.of("x", "y")), request.get("length").asInt() / 2);
        }
        return request;
    }

    public static <T> T oneOf(Random random, List<T> choices) {
        return choices.get(random.nextInt(choices.size()));
    }
}
