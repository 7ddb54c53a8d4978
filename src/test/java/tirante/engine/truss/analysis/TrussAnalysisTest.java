package tirante.engine.truss.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;
import static org.assertj.core.api.Assertions.within;
import static tirante.engine.truss.TestTrusses.analyse;
import static tirante.engine.truss.TestTrusses.crossedPanel;
import static tirante.engine.truss.TestTrusses.document;
import static tirante.engine.truss.TestTrusses.edit;
import static tirante.engine.truss.TestTrusses.errors;
import static tirante.engine.truss.TestTrusses.forces;
import static tirante.engine.truss.TestTrusses.roof;
import static tirante.engine.truss.TestTrusses.triangle;

import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import tirante.engine.member.load.Action;
import tirante.engine.text.Language;
import tirante.engine.truss.PlaneVector;
import tirante.engine.truss.Truss;
import tirante.engine.truss.TrussBar;
import tirante.engine.truss.TrussCase;
import tirante.engine.truss.document.TrussDocument;
import tirante.support.TestMembers;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.databind.node.ArrayNode;
import tools.jackson.databind.node.ObjectNode;

class TrussAnalysisTest {
    private static Mechanism mechanism(JsonNode document) {
        return catchThrowableOfType(MechanismException.class, () -> analyse(document))
                .mechanism();
    }

    private static ObjectNode slender() {
        return roof("'outline':'parallel','span':996000,'panels':498,'depth':500,'loads':{'permanent':0.01,'live':0}");
    }

    @Test
    void thePublishedTrussesHaveThePublishedForces() throws IOException {
        try (InputStream in = getClass().getResourceAsStream("/cases/trusses.json")) {
            for (JsonNode example : JsonMapper.shared().readTree(in)) {
                TrussAnalysis analysis = analyse(example.get("truss"));
                JsonNode published = example.get("published")
                        .get(analysis.cases().get(0).loadCase().name());
                forces(analysis, 0)
                        .forEach((mark, force) -> assertThat(force)
                                .as(mark)
                                .isCloseTo(published.get(mark).asDouble(), within(0.03)));
            }
        }
    }

    /** By virtual work the apex sinks (2 × 25² × 2500 + 20² × 4000)/(200,000 × 30) mm. */
    @Test
    void aTriangleHasTheForcesReactionsAndDisplacementsOfStatics() {
        TrussAnalysis analysis = analyse(triangle());
        CaseResult result = analysis.cases().get(0);

        assertThat(forces(analysis, 0)).isEqualTo(Map.of("AB", 20.0, "AC", -25.0, "CB", -25.0));
        assertThat(result.reactions().values())
                .map(PlaneVector::rounded)
                .containsExactly(new PlaneVector(0, 15), new PlaneVector(0, 15));
        assertThat(result.displacement("C").rounded()).isEqualTo(new PlaneVector(0.2, -0.7875));
        assertThat(analysis.residual()).isLessThan(1e-12);
    }

    /** The middle bar takes P/(1 + 2 cos³α), and the others cos²α of that, with cos α = 0.8. */
    @Test
    void threeHangersShareALoadByTheirStiffness() {
        ObjectNode hangers = document(
                "'A':[-3000,4000],'B':[0,4000],'C':[3000,4000],'D':[0,0]",
                "'A':'xy','B':'xy','C':'xy'",
                "AD BD:chord CD",
                "'D':[0,-101.2]");
        assertThat(forces(analyse(hangers), 0)).isEqualTo(Map.of("AD", 32.0, "BD", 50.0, "CD", 32.0));

        // With twice the area in the middle it takes P/(1 + cos³α).
        edit(hangers, "/groups/chord/section", "'t':20");
        edit(hangers, "/cases/0/loads", "'D':[0,-151.2]");
        assertThat(forces(analyse(hangers), 0)).isEqualTo(Map.of("AD", 32.0, "BD", 100.0, "CD", 32.0));
    }

    /** By the force method BD = −Σ n N L / Σ n² L = −10.8 P/17.28. */
    @Test
    void crossedDiagonalsShareTheShear() {
        assertThat(forces(analyse(crossedPanel("all")), 0))
                .isEqualTo(Map.of("AB", 8.0, "BC", -6.0, "CD", -8.0, "DA", 6.0, "AC", 10.0, "BD", -10.0));
    }

    /** The bars are 9 m of 7.85 kg/m, and the apex takes half of the two rafters. */
    @Test
    void selfWeightFollowsTheSections() {
        TrussAnalysis analysis = analyse(edit(triangle(), "", "'selfWeight':true"));
        TrussCase weight = analysis.cases().get(1).loadCase();

        assertThat(analysis.mass()).isCloseTo(70.65, within(1e-9));
        assertThat(weight.category()).isEqualTo(Action.Category.STEEL);
        assertThat(weight.loads().get("C").y()).isCloseTo(-2.5 * 7.85 * 0.00981, within(1e-12));
    }

    @Test
    void aPanelWithNoDiagonalSwaysEvenIfNoLoadPushesIt() {
        Mechanism sway = mechanism(document(
                "'A':[0,0],'B':[4000,0],'C':[4000,3000],'D':[0,3000]",
                "'A':'xy','B':'y'",
                "AB BC CD DA",
                "'D':[0,-9]"));

        assertThat(sway.node()).isIn("C", "D");
        assertThat(Math.abs(sway.motion().get("D").x())).isCloseTo(1, within(1e-6));
        assertThat(sway.motion().get("B").length()).isCloseTo(0, within(1e-6));
    }

    @ParameterizedTest
    @ValueSource(strings = {"0", "0.001", "1", "5"})
    void aNodeBetweenBarsAlmostInLineIsRefused(String rise) {
        assertThat(mechanism(edit(triangle(), "/nodes", "'C':[2000," + rise + "]"))
                        .error()
                        .message()
                        .in(Language.ENGLISH))
                .contains("node C is free to move vertically");
    }

    @Test
    void supportsMustStopSlidingAndTurning() {
        assertThat(mechanism(edit(triangle(), "/supports", "'A':'y'")).motion().values())
                .containsOnly(new PlaneVector(1, 0));
        Mechanism turning = mechanism(edit(edit(triangle(), "/supports", "'B':'x'"), "/nodes", "'B':[4000,1]"));
        assertThat(turning.cause()).isEqualTo(Mechanism.Cause.SUPPORTS);
        assertThat(turning.node()).isEqualTo("B");
    }

    /** The chords at midspan carry w L²/8 over the depth, with w = 0.06 kN/m. */
    @Test
    void aSoundTrussTwoThousandTimesAsLongAsDeepIsSolvedAccurately() {
        TrussAnalysis analysis = analyse(slender());

        assertThat(forces(analysis, 0).get("BS249")).isCloseTo(-0.06 * 996 * 996 / 8 / 0.5, within(1e-5));
        assertThat(analysis.residual()).isLessThan(1e-6);
    }

    @Test
    void aFlawInThatTrussIsStillFound() {
        ObjectNode open = slender();
        open.withArray("bars").removeIf(bar -> bar.get("mark").asString().equals("D100"));
        assertThat(mechanism(open).node()).isIn("I100", "S100", "I101", "S101");

        ObjectNode hinged = edit(edit(slender(), "/nodes", "'K':[1000,1]"), "/bars/0", "'to':'K'");
        hinged.withArray("bars")
                .addObject()
                .put("mark", "K")
                .put("from", "K")
                .put("to", "I2")
                .put("group", "bottom");
        assertThat(mechanism(hinged).node()).isEqualTo("K");
    }

    @Test
    void theFactorStaysSparseWhateverTheNumbering() {
        NumberedTruss truss = new NumberedTruss(TrussDocument.read(renumbered(slender(), new Random(1))));
        Map<Integer, Set<Integer>> neighbours = new HashMap<>();
        for (int bar = 0; bar < truss.barCount; bar++) {
            neighbours.computeIfAbsent(truss.from[bar], node -> new HashSet<>()).add(truss.to[bar]);
            neighbours.computeIfAbsent(truss.to[bar], node -> new HashSet<>()).add(truss.from[bar]);
        }

        // The factor gains no entry if each node meets at most two later ones, which already share a bar.
        for (int node : NodeOrder.of(truss)) {
            List<Integer> later = List.copyOf(Objects.requireNonNull(neighbours.remove(node)));
            assertThat(later).hasSizeLessThanOrEqualTo(2);
            if (later.size() == 2) {
                assertThat(neighbours.get(later.get(0))).contains(later.get(1));
            }
            neighbours.values().forEach(others -> others.remove(node));
        }
    }

    @Test
    void aTensionOnlyBarThatIsAlwaysSlackIsLeftOut() {
        TrussAnalysis analysis = analyse(crossedPanel("rod"));

        assertThat(analysis.slackBars()).map(TrussBar::mark).containsExactly("BD");
        assertThat(forces(analysis, 0))
                .isEqualTo(Map.of("AB", 0.0, "BC", -12.0, "CD", -16.0, "DA", 0.0, "AC", 20.0, "BD", 0.0));
    }

    @Test
    void tensionOnlyBarsThatTakeTurnsOrLeaveAMechanismAreRefused() {
        ObjectNode reversing = crossedPanel("rod");
        reversing.withArray("cases").add(TestMembers.json("{'name':'V','category':'wind','loads':{'D':[-5,0]}}"));

        assertThat(errors(() -> analyse(reversing)))
                .singleElement()
                .asString()
                .contains("AC, BD", "from one combination to another");
        assertThat(errors(() -> analyse(edit(triangle(), "/bars/1", "'group':'rod'"))))
                .singleElement()
                .asString()
                .contains("bars[1]", "AC", "node C is free");
    }

    /** The tie has 1.0 × 20 − 1.4 × 14 kN at the least, and is compressed once the suction is 22.5 kN. */
    @Test
    void aTensionOnlyBarMayBeRelievedByACaseButNotCompressedByACombination() {
        ObjectNode document = edit(edit(triangle(), "/bars/0", "'group':'rod'"), "/cases/0", "'category':'general'");
        document.withArray("cases").add(TestMembers.json("{'name':'V','category':'wind','loads':{'C':[0,21]}}"));
        assertThat(forces(analyse(document), 1)).containsEntry("AB", -14.0);

        assertThat(errors(() -> analyse(edit(document, "/cases/1/loads", "'C':[0,22.5]"))))
                .hasSize(1);
    }

    @Test
    void randomTrussesAreInEquilibriumAddUpAndIgnoreTheirNumbering() {
        for (int seed = 0; seed < 40; seed++) {
            Random random = new Random(seed);
            ObjectNode document = randomTruss(random);
            TrussAnalysis analysis = analyse(document);
            analysis.cases().forEach(result -> assertEquilibrium(analysis.truss(), result));
            Map<String, Double> first = forces(analysis, 0);
            Map<String, Double> second = forces(analysis, 1);
            Map<String, Double> again = forces(analyse(renumbered(document, random)), 2);
            forces(analysis, 2).forEach((mark, sum) -> {
                assertThat(sum).isCloseTo(2 * first.get(mark) - 3 * second.get(mark), within(1e-5));
                assertThat(again.get(mark)).isCloseTo(sum, within(1e-5));
            });
        }
    }

    private static void assertEquilibrium(Truss truss, CaseResult result) {
        Map<String, PlaneVector> sums = new HashMap<>(result.loadCase().loads());
        result.reactions().forEach((node, reaction) -> sums.merge(node, reaction, PlaneVector::plus));
        for (int i = 0; i < truss.bars().size(); i++) {
            TrussBar bar = truss.bars().get(i);
            PlaneVector pull = truss.axis(bar).times(result.force(i) / truss.length(bar));
            sums.merge(bar.from(), pull, PlaneVector::plus);
            sums.merge(bar.to(), pull.times(-1), PlaneVector::plus);
        }
        assertThat(sums.values()).allMatch(sum -> sum.length() < 1e-7);
    }

    /** A Pratt truss with moved nodes, more bars and supports, and a third case of twice the first less thrice the second. */
    private static ObjectNode randomTruss(Random random) {
        int panels = 2 + random.nextInt(12);
        ObjectNode document = roof("'outline':'parallel','depth':2000,'panels':" + panels + ",'span':" + 2000 * panels);
        List<ObjectNode> loads = new ArrayList<>();
        ArrayNode cases = document.putArray("cases");
        for (int i = 0; i < 3; i++) {
            loads.add(cases.addObject()
                    .put("name", "case " + i)
                    .put("category", "wind")
                    .putObject("loads"));
        }
        document.get("nodes").forEachEntry((node, position) -> {
            loads.forEach(each -> each.putArray(node));
            for (int axis = 0; axis < 2; axis++) {
                ((ArrayNode) position).set(axis, position.get(axis).asDouble() + random.nextDouble(-400, 400));
                double first = random.nextDouble(-50, 50);
                double second = random.nextDouble(-50, 50);
                loads.get(0).withArray(node).add(first);
                loads.get(1).withArray(node).add(second);
                loads.get(2).withArray(node).add(2 * first - 3 * second);
            }
        });
        for (int i = 1; i < panels; i += 1 + random.nextInt(3)) {
            document.withArray("bars")
                    .addObject()
                    .put("mark", "X" + i)
                    .put("from", "I" + i)
                    .put("to", "S" + (i + 2))
                    .put("group", "top");
        }
        return edit(document, "/supports", "'S" + (1 + random.nextInt(panels)) + "':'xy'");
    }

    private static ObjectNode renumbered(ObjectNode document, Random random) {
        ObjectNode shuffled = document.deepCopy();
        List<String> nodes = new ArrayList<>(document.get("nodes").propertyNames());
        Collections.shuffle(nodes, random);
        ObjectNode positions = shuffled.putObject("nodes");
        nodes.forEach(node -> positions.set(node, document.get("nodes").get(node)));
        List<JsonNode> bars = new ArrayList<>(document.get("bars").values());
        Collections.shuffle(bars, random);
        ArrayNode list = shuffled.putArray("bars");
        for (JsonNode bar : bars) {
            list.add(((ObjectNode) bar).deepCopy().set("from", bar.get("to")).set("to", bar.get("from")));
        }
        return shuffled;
    }
}
