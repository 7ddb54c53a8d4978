package tirante.app.spreadsheet;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import tirante.app.spreadsheet.column.Column;
import tirante.engine.text.Language;
import tools.jackson.databind.JsonNode;

/** Files that are imported with {@code envelope=add}, which may never lower what a member has to carry. */
class KeptForcesTest extends ImportTest {

    private static final String ADD = "envelope=add";
    private static final String POSITIVE = "tension=positive";

    private void bar(String mark, String demand) {
        add(mark, "{'section': {'catalog': 'L 3 x 1/4'}, 'steel': 'A36', 'length': 2000, 'demand': " + demand + "}");
    }

    private JsonNode demand(String mark) {
        return stored().get(mark).json().path("demand");
    }

    private List<Double> extremes(String mark) {
        double force = demand(mark).path("force").asDouble();
        return List.of(force, demand(mark).path("leastForce").asDouble(force));
    }

    @Test
    void aLoneCompressionDoesNotLowerAStoredOne() throws Exception {
        bar("A", "{'force': -200}");

        importing("Mark;Section;Compression (kN)\nA;L 3 x 1/4;50", ADD).counts();

        assertThat(extremes("A")).containsExactly(-50.0, -200.0);
    }

    @Test
    void everyMixOfStoredAndAddedForcesGivesTheirEnvelope() throws Exception {
        List<List<Integer>> held =
                List.of(List.of(100, 100), List.of(-200, -200), List.of(100, -200), List.of(-20, -200));
        // Each has the cells of the force, the least force and the compression, and then the forces that they mean.
        Map<String, List<Integer>> cells = Map.of(
                ";;", List.of(),
                ";;0", List.of(),
                ";;50", List.of(-50),
                ";;-300", List.of(-300),
                ";-50;", List.of(-50),
                "30;;", List.of(30),
                "30;;50", List.of(30, -50),
                "150;-50;", List.of(150, -50),
                "150;-250;50", List.of(150, -250),
                "-30;;", List.of(-30));
        StringBuilder file = new StringBuilder("Mark;Section;Force (kN);Least force (kN);Compression (kN)");
        Map<String, List<Double>> expected = new HashMap<>();
        for (List<Integer> old : held) {
            cells.forEach((row, added) -> {
                String mark = "B" + expected.size();
                bar(mark, "{'force': %d, 'leastForce': %d}".formatted(old.get(0), old.get(1)));
                file.append("\n" + mark + ";L 3 x 1/4;" + row);
                DoubleSummaryStatistics all = Stream.concat(old.stream(), added.stream())
                        .mapToDouble(Integer::doubleValue)
                        .summaryStatistics();
                expected.put(mark, List.of(all.getMax(), all.getMin()));
            });
        }

        importing(file.toString(), ADD).counts();

        expected.forEach((mark, forces) -> assertThat(extremes(mark)).as(mark).isEqualTo(forces));
    }

    @Test
    void forcesOfAnotherKindAreRefused() throws Exception {
        bar("F", "{'force': -200}");
        bar("A", "{'actions': [{'name': 'Dead', 'category': 'general', 'force': -90}]}");
        bar("M", "{'moment': 40, 'leverArm': 200}");

        String moment = Column.MOMENT.heading(Language.ENGLISH);

        for (String file : List.of(
                "Compression (kN)\nA;L 3 x 1/4;5",
                "Least force (kN)\nA;L 3 x 1/4;-5",
                "Compression (kN)\nM;L 3 x 1/4;5",
                "Dead (kN)\nF;L 3 x 1/4;5",
                "Dead (kN)\nM;L 3 x 1/4;5",
                moment + ";Lever arm (mm)\nF;L 3 x 1/4;1;200",
                moment + ";Lever arm (mm)\nM;L 3 x 1/4;1;200")) {
            assertThat(importing("Mark;Section;" + file, ADD, POSITIVE).fields())
                    .as(file)
                    .containsExactly("envelope");
        }
    }

    @Test
    void aCaseThatBothHaveKeepsItsGreaterForceAndEqualActionsStayApart() throws Exception {
        bar("A", "{'hanger': true, 'actions': [{'name': 'Dead', 'category': 'general', 'force': -90}]}");

        Answer answer = importing(
                "Mark,Section,Actions," + Column.HANGER.heading(Language.ENGLISH)
                        + "\nA,L 3 x 1/4,general; -10 kN; Dead | general; -7 kN | general; -7 kN,",
                ADD);

        assertThat(answer.texts("warnings")).anyMatch(text -> text.contains("Dead") && text.endsWith(": A"));
        assertThat(demand("A").findValues("force")).map(JsonNode::asDouble).containsExactly(-90.0, -7.0, -7.0);
        assertThat(demand("A").path("hanger").asBoolean(false)).isTrue();
    }

    @Test
    void anAddedExceptionalForceDoesNotLowerTheFactorsOfANormalOne() throws Exception {
        bar("A", "{'force': 200}");

        importing(
                        "Mark;Section;Force (kN);" + Column.COMBINATION_KIND.heading(Language.ENGLISH)
                                + "\nA;L 3 x 1/4;50;exceptional",
                        ADD)
                .counts();

        assertThat(demand("A").path("combination").asString("normal")).isEqualTo("normal");
    }

    @Test
    void theGreaterServiceForceIsKept() throws Exception {
        add("A", """
                {'section': {'catalog': 'L 3 x 1/4'}, 'steel': 'A36', 'demand': {'force': 100},
                 'connection': {'type': 'bolted', 'through': 'leg', 'bolt': {'grade': 'A325', 'size': '5/8'},
                   'grid': {'perLine': 3, 'pitch': 50}, 'slip': {'surface': 'mill-scale', 'serviceForce': 75}}}""");

        importing(
                        "Mark;Section;Force (kN);" + Column.SERVICE_FORCE.heading(Language.ENGLISH)
                                + "\nA;L 3 x 1/4;20;15",
                        ADD)
                .counts();

        assertThat(stored().get("A").json().at("/connection/slip/serviceForce").asDouble())
                .isEqualTo(75);
    }
}
