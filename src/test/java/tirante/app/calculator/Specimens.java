package tirante.app.calculator;

import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import tirante.engine.member.Member;
import tirante.engine.member.document.MemberDocument;
import tirante.support.Cases;
import tirante.support.TestMembers;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ArrayNode;
import tools.jackson.databind.node.JsonNodeFactory;
import tools.jackson.databind.node.ObjectNode;

/** Valid members of every kind, which between them use every field of the member document. */
public final class Specimens {
    private static final List<String> DOCUMENTS =
            List.of("""
            {'rules': '2008', 'section': {'shape': 'i', 'd': 400, 'bf': 200, 'tw': 9.5, 'tf': 16, 'area': 9900, 'rx': 165.125, 'ry': 46, 'rmin': 45},
             'steel': {'fy': 345, 'fu': 450}, 'length': 6000, 'unbraced': {'x': 6000, 'y': 3000},
             'slendernessLimit': {'value': 240, 'reason': 'Vibration & <sag> 100%'}, 'role': 'purlin',
             'demand': {'force': 1234.5, 'leastForce': -1.234, 'source': 'ULS 3', 'combination': 'special'},
             'connection': {'type': 'bolted', 'through': 'all',
               'bolt': {'grade': 'A490', 'size': '3/4', 'threadsInPlane': false, 'planes': 2},
               'hole': {'kind': 'oversize', 'drilled': true, 'diameter': 24},
               'grid': {'perLine': 3, 'pitch': 75, 'lines': 2, 'gauge': 120, 'stagger': 20, 'end': 45, 'edge': 40},
               'webGrid': {'perLine': 2, 'pitch': 80, 'lines': 3, 'gauge': 100, 'stagger': 10, 'end': 50, 'edge': 100},
               'holeDeformationLimited': false, 'paths': 'leading', 'endFinish': 'rolled', 'sideFinish': 'sawn',
               'bareWeathering': true, 'cts': 0.5, 'slip': {'surface': 'blasted', 'fillers': 2, 'serviceForce': 800},
               'gusset': {'t': 16, 'steel': {'fy': 250, 'fu': 400}, 'end': 50, 'width': 300}, 'ct': {'value': 0.9}},
             'openings': [{'x': 1000, 'y': 200, 'width': 60}, {'x': 2000, 'y': 40, 'width': 20, 'inFlanges': true}]}
            """, """
            {'section': {'shape': 'channel', 'd': 200, 'bf': 80, 'tw': 6, 'tf': 10, 'centroid': 22, 'count': 2, 'gap': 12.5},
             'steel': 'A572-50', 'length': 4000, 'spacers': 3, 'demand': {'moment': 120, 'leverArm': 360},
             'connection': {'type': 'bolted', 'through': 'all', 'bolt': {'grade': '8.8', 'size': 12.5},
               'holes': [[40, 35.125], [100, 35.125]], 'webHoles': [[40, 70], [40, 130]], 'gusset': {'t': 12.5, 'steel': 'A36'}}}
            """, """
            {'section': {'shape': 'plate', 'b': 200, 't': 12.5}, 'steel': 'ASTM A36',
             'demand': {'hanger': true, 'combination': 'exceptional', 'actions': [
               {'name': 'Slab; 1º piso', 'category': 'cast-in-place', 'line': 12.5, 'tributary': 3000, 'gamma': 1.4},
               {'category': 'wind', 'force': -20, 'group': 'W'}, {'category': 'exceptional', 'force': 80}]},
             'connection': {'type': 'bolted', 'bolt': {'grade': 'A307', 'size': '1.1/8'}, 'splice': true,
               'grid': {'perLine': 2, 'pitch': 90, 'lines': 2, 'gauge': 100}, 'ct': {'case': 'eccentric'}}}
            """, """
            {'section': {'shape': 'angle', 'b': 100, 'b2': 75, 't': 8}, 'steel': 'MR250', 'demand': {'force': 150},
             'connection': {'type': 'welded', 'through': 'leg', 'longitudinal': [180, 80], 'transverse': 100, 'leg': 5,
               'electrode': 'E70', 'gusset': {'t': 9.5, 'width': 250}, 'ct': {'ec': 20, 'lc': 130}}}
            """, """
            {'section': {'catalog': 'TR 150x100x6,4', 'rotated': true}, 'steel': 'A500-B',
             'connection': {'type': 'welded', 'through': 'slot', 'longitudinal': [200, 200], 'slotWidth': 14, 'gusset': {'t': 12.5}}}
            """, """
            {'section': {'shape': 'rect-tube', 'h': 100, 'b': 80, 't': 5}, 'steel': 'VMB300', 'connection': {'type': 'butt'}}
            """, """
            {'section': {'shape': 'round-tube', 'd': 88.9, 't': 4}, 'steel': 'VMB250',
             'connection': {'type': 'welded', 'through': 'all', 'transverse': 279, 'leg': 4}}
            """, """
            {'section': {'shape': 'tee', 'd': 100, 'bf': 120, 'tw': 8, 'tf': 10}, 'steel': 'A36',
             'connection': {'type': 'welded', 'through': 'flanges', 'transverse': 120}}
            """, """
            {'section': {'shape': 'round-bar', 'd': 19.05}, 'steel': 'A36', 'pretensioned': true, 'connection': {'type': 'threaded'}}
            """, """
            {'section': {'shape': 'plate', 'b': 120, 't': 12.7}, 'steel': 'A36', 'demand': {'force': 60},
             'connection': {'type': 'pin', 'diameter': 30, 'hole': 32, 'end': 60, 'turns': false,
               'steel': {'fy': 415, 'fu': 520}, 'fork': {'t': 8, 'gap': 1}}}
            """, """
            {'section': {'shape': 'plate', 'b': 120, 't': 12.7}, 'steel': 'A36',
             'connection': {'type': 'pin', 'diameter': 30, 'hole': 31, 'end': 60, 'steel': 'AR415'}}
            """, """
            {'section': {'shape': 'i', 'd': 300, 'bf': 200, 'tw': 6.3, 'tf': 9.5, 'j': 140000, 'cw': 2.6e11, 'web': 260, 'rolled': true},
             'steel': 'A572-50', 'length': 6000, 'unbraced': {'y': 3000, 'z': 4500}, 'demand': {'force': -700},
             'compressionSlendernessLimit': {'value': 220, 'reason': 'Held by the cladding'}, 'connection': {'type': 'continuous'}}
            """, """
            {'section': {'shape': 'channel', 'd': 150, 'bf': 60, 'tw': 6, 'tf': 9, 'count': 2, 'gap': 10, 'toeToToe': true},
             'steel': 'A36', 'length': 4000, 'spacers': 5, 'connectors': 'welded', 'demand': {'force': -200}}
            """, """
            {'section': {'catalog': 'L 3 x 1/4'}, 'steel': 'A36', 'length': 1800, 'truss': 'space', 'demand': {'force': 90, 'leastForce': -60},
             'connection': {'type': 'bolted', 'through': 'leg', 'bolt': {'grade': 'A325', 'size': 'M16'},
               'grid': {'perLine': 3, 'pitch': 50, 'end': 35, 'edge': 32},
               'gusset': {'t': 8, 'end': 35, 'width': 200, 'freeLength': 120, 'sways': false}}}
            """, """
            {'section': {'shape': 'round-bar', 'd': 16}, 'steel': 'A36', 'length': 1100, 'tensionOnly': true,
             'demand': {'force': 20, 'leastForce': -20}, 'connection': {'type': 'threaded'}}
            """);

    private Specimens() {}

    /** These and the worked examples. */
    public static List<JsonNode> documents() {
        return Stream.concat(
                        DOCUMENTS.stream().map(TestMembers::json),
                        Cases.all().stream().map(Cases.Case::member))
                .toList();
    }

    public static List<Member> members() {
        return documents().stream().map(MemberDocument::read).toList();
    }

    public static Member ofCase(String id) {
        return MemberDocument.read(Cases.byId(id).member());
    }

    /** Every path that the reader asks the specimens for, with {@code #} for a row's index. */
    public static Set<String> pathsThatTheReaderAsksFor() {
        Set<String> asked = new TreeSet<>();
        documents().forEach(document -> MemberDocument.read(recording(document, "", asked)));
        return asked;
    }

    private static JsonNode recording(JsonNode node, String prefix, Set<String> asked) {
        if (node.isArray()) {
            ArrayNode copy = JsonNodeFactory.instance.arrayNode();
            node.forEach(element -> copy.add(recording(element, prefix + "#.", asked)));
            return copy;
        }
        if (!node.isObject()) {
            return node;
        }
        ObjectNode copy = new ObjectNode(JsonNodeFactory.instance) {
            @Override
            public JsonNode get(String name) {
                asked.add(prefix + name);
                return super.get(name);
            }
        };
        node.forEachEntry((name, value) -> copy.set(name, recording(value, prefix + name + ".", asked)));
        return copy;
    }

    /** The parameters of a query, as a servlet container gives them. */
    public static Map<String, String[]> parameters(String query) {
        Map<String, String[]> parameters = new HashMap<>();
        for (String field : query.split("&", -1)) {
            String[] parts = field.split("=", 2);
            parameters.put(parts[0], new String[] {URLDecoder.decode(parts[1], StandardCharsets.UTF_8)});
        }
        return parameters;
    }
}
