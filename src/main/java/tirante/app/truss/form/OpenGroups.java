package tirante.app.truss.form;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import tirante.engine.catalog.Catalog;
import tirante.engine.design.Reopened;
import tirante.engine.member.connection.Connection;
import tirante.engine.member.document.MemberDocument;
import tirante.engine.nbr8800.Nbr8800;
import tirante.engine.section.Profile;
import tirante.engine.text.InvalidInputException;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

/** Turns a finished truss document into a design request. Its choices stay, such as a bolt's grade, and its sizes go. */
final class OpenGroups {
    private OpenGroups() {}

    static ObjectNode of(ObjectNode finished, Map<String, Connection.Type> joints, boolean sections) {
        ObjectNode document = finished.deepCopy();
        Map<String, JsonNode> firstJoints = new HashMap<>();
        for (JsonNode bar : document.get("bars")) {
            if (bar.has("connection")) {
                firstJoints.putIfAbsent(bar.get("group").asString(), bar.get("connection"));
            }
            ((ObjectNode) bar).remove(List.of("connection", "spacers"));
        }
        joints.forEach((name, type) -> {
            ObjectNode group = document.withObjectProperty("groups").withObjectProperty(name);
            if (firstJoints.containsKey(name)) {
                group.set("connection", firstJoints.get(name));
            }
            reopenJoint(group, type);
            if (sections) {
                reopenSection(group);
            }
        });
        return document;
    }

    private static void reopenJoint(ObjectNode group, Connection.Type type) {
        group.remove("spacers");
        if (type == Connection.Type.UNKNOWN) {
            group.remove("connection");
        } else if (!group.has("connection")) {
            group.putObject("connection").put("type", type.key());
        } else {
            try {
                ObjectNode open = Reopened.gusset(Reopened.joint(Nbr8800.check(group)));
                group.set("connection", open.withObjectProperty("connection").without("gusset"));
            } catch (InvalidInputException misfit) {
                // The joint was made for another section, so only what no section bears on is kept.
                if (group.get("connection") instanceof ObjectNode joint
                        && joint.retain("type", "bolt", "electrode").get("bolt") instanceof ObjectNode bolt) {
                    bolt.remove("size");
                }
            }
        }
    }

    private static void reopenSection(ObjectNode group) {
        ObjectNode alone = group.objectNode().put("steel", "A36").set("section", group.get("section"));
        try {
            Profile profile = Catalog.resolve(MemberDocument.read(alone).section(), null);
            ObjectNode section = group.withObjectProperty("section")
                    .retain("rotated", "toeToToe")
                    .put("family", profile.kind().key());
            if (profile.pair()) {
                section.put("count", 2);
            }
        } catch (InvalidInputException unknown) {
            // The design reads the same section, and reports it under its group.
        }
    }
}
