package tirante.engine.truss;

import static org.assertj.core.api.Assertions.catchThrowableOfType;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import tirante.engine.text.InvalidInputException;
import tirante.engine.text.Language;
import tirante.engine.truss.analysis.TrussAnalysis;
import tirante.engine.truss.check.CheckedTruss;
import tirante.engine.truss.check.TrussCheck;
import tirante.engine.truss.document.TrussDocument;
import tirante.engine.truss.roof.RoofDocument;
import tirante.engine.truss.roof.RoofGenerator;
import tirante.support.TestMembers;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ArrayNode;
import tools.jackson.databind.node.ObjectNode;

/** Truss documents for tests, written with single quotes in place of double ones. */
public final class TestTrusses {
    /** A plate of 1,000 mm², so that EA is 200,000 kN. */
    private static final String PLATE =
            "'section':{'shape':'plate','b':100,'t':10},'steel':'A36','connection':{'type':'continuous'}";

    private TestTrusses() {}

    /** Makes a truss of plates. Each bar is named by its two nodes of one letter, and may end in ":group". */
    public static ObjectNode document(String nodes, String supports, String bars, String loads) {
        ObjectNode document = (ObjectNode) TestMembers.json(("{'nodes':{%s},'supports':{%s},"
                        + "'groups':{'all':{%s},'chord':{%s},'rod':{%s,'tensionOnly':true}},"
                        + "'cases':[{'name':'SC','category':'roof','loads':{%s}}]}")
                .formatted(nodes, supports, PLATE, PLATE, PLATE, loads));
        ArrayNode list = document.putArray("bars");
        for (String bar : bars.split(" ", -1)) {
            list.addObject()
                    .put("mark", bar.substring(0, 2))
                    .put("from", bar.substring(0, 1))
                    .put("to", bar.substring(1, 2))
                    .put("group", bar.length() > 2 ? bar.substring(3) : "all");
        }
        return document;
    }

    /** A 3-4-5 triangle, whose bars carry 20, −25 and −25 kN. */
    public static ObjectNode triangle() {
        return document("'A':[0,0],'B':[4000,0],'C':[2000,1500]", "'A':'xy','B':'y'", "AB AC CB", "'C':[0,-30]");
    }

    /** A panel of 4 m by 3 m with both diagonals, pushed by 16 kN at its top left. */
    public static ObjectNode crossedPanel(String diagonals) {
        return document(
                "'A':[0,0],'B':[4000,0],'C':[4000,3000],'D':[0,3000]",
                "'A':'xy','B':'y'",
                "AB BC CD DA AC:%s BD:%s".formatted(diagonals, diagonals),
                "'D':[16,0]");
    }

    /** Generates a truss from the fields of a roof, 6 m from the next. */
    public static ObjectNode roof(String fields) {
        String loads = fields.contains("'loads'") ? "" : ",'loads':{'permanent':0.3}";
        return TrussDocument.write(
                RoofGenerator.generate(RoofDocument.read(TestMembers.json("{'spacing':6000," + fields + loads + "}"))));
    }

    /** Leaves a generated roof's sections to the design, with continuous chords and this type of joint in the web. */
    public static ObjectNode open(ObjectNode roof, String section, String joint) {
        for (String group : List.copyOf(roof.get("groups").propertyNames())) {
            String type = group.matches("top|bottom") ? "continuous" : joint;
            edit(
                    roof,
                    "/groups",
                    "'%s':{'section':{%s},'steel':'A36','connection':{'type':'%s'}}".formatted(group, section, type));
        }
        return roof;
    }

    /** Sets fields of the object at a JSON pointer, and returns the document. */
    public static ObjectNode edit(ObjectNode document, String pointer, String fields) {
        ((ObjectNode) document.at(pointer)).setAll((ObjectNode) TestMembers.json("{" + fields + "}"));
        return document;
    }

    public static TrussAnalysis analyse(JsonNode document) {
        return TrussAnalysis.of(TrussDocument.read(document));
    }

    public static CheckedTruss check(JsonNode document) {
        return TrussCheck.of(TrussDocument.read(document));
    }

    /** Returns the forces of one case by mark, to six decimals. */
    public static Map<String, Double> forces(TrussAnalysis analysis, int loadCase) {
        Map<String, Double> forces = new LinkedHashMap<>();
        for (TrussBar bar : analysis.truss().bars()) {
            forces.put(bar.mark(), Math.rint(analysis.cases().get(loadCase).force(forces.size()) * 1e6) / 1e6 + 0.0);
        }
        return forces;
    }

    /** Returns each error of a refusal as "field: message". */
    public static List<String> errors(Runnable refused) {
        return catchThrowableOfType(InvalidInputException.class, refused::run).errors().stream()
                .map(error -> error.field() + ": " + error.message().in(Language.ENGLISH))
                .toList();
    }
}
