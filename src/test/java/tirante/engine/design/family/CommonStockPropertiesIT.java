package tirante.engine.design.family;

import static org.assertj.core.api.Assertions.assertThat;
import static tirante.engine.design.DesignRequests.design;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import net.jqwik.api.statistics.Statistics;
import tirante.engine.design.Design;
import tirante.engine.design.DesignRequest;
import tirante.engine.design.DesignRequests;
import tirante.engine.design.Proposal;
import tirante.engine.member.Shape;
import tirante.engine.member.connection.Bolted;
import tirante.engine.member.connection.ConnectedElements;
import tirante.engine.member.connection.Connection;
import tirante.engine.member.connection.Gusset;
import tirante.engine.member.connection.HolePattern;
import tirante.engine.member.connection.Welded;
import tirante.engine.member.document.MemberDocument;
import tirante.engine.member.material.Steel;
import tirante.engine.nbr8800.Calculation;
import tirante.engine.nbr8800.Nbr8800;
import tirante.engine.section.Profile;
import tirante.engine.sheet.Verdict;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

class CommonStockPropertiesIT {
    private static final List<Double> PLATES = List.of(6.3, 8.0, 9.5, 12.5, 16.0, 19.0, 22.4, 25.0, 31.5, 37.5, 50.0);

    /** By the leg in mm: the gauge from the heel to a single line, and the largest bolt. */
    private static final Map<Long, List<Double>> LEGS = Map.of(
            44L,
            List.of(25.4, 12.7),
            51L,
            List.of(28.6, 16.0),
            64L,
            List.of(34.9, 19.1),
            76L,
            List.of(44.5, 22.3),
            89L,
            List.of(50.8, 22.3),
            102L,
            List.of(63.5, 22.3),
            127L,
            List.of(76.2, 22.3),
            152L,
            List.of(88.9, 22.3));

    @Property(seed = "13", tries = 500, shrinking = ShrinkingMode.OFF)
    void eachProposalPassesWithNoWarningAndIsDetailedAsAShopWould(@ForAll long seed, @ForAll Shape.Kind family) {
        Random random = new Random(seed);
        ObjectNode request = request(random, family);

        Design design = DesignSearch.run(DesignRequest.read(request));

        Statistics.collect(design.proposals().isEmpty());
        Statistics.coverage(share -> share.check(false).percentage(found -> found > 85));
        assertThat(design.stopped()).isFalse();
        assertThat(design.proposals().isEmpty())
                .as("%s", request)
                .isNotEqualTo(design.obstacles().isEmpty());
        assertThat(design.proposals()).isSortedAccordingTo(Comparator.comparingDouble(Proposal::mass));
        for (Proposal proposal : design.proposals()) {
            JsonNode document =
                    MemberDocument.parse(MemberDocument.write(proposal.member()).toString());
            Calculation checked = Nbr8800.check(document);
            assertThat(checked)
                    .as("%s", document)
                    .satisfies(
                            CommonStockPropertiesIT::isClean,
                            CommonStockPropertiesIT::hasAStockedSection,
                            CommonStockPropertiesIT::hasAGussetThatCanBeOrdered,
                            CommonStockPropertiesIT::hasCustomaryFasteners);
        }
    }

    private static ObjectNode request(Random random, Shape.Kind family) {
        List<Connection.Type> types = family.connections().stream()
                .filter(type -> type != Connection.Type.THREADED || !family.isTube())
                .toList();
        ObjectNode request = DesignRequests.random(random, family, DesignRequests.oneOf(random, types));
        request.withObjectProperty("connection").remove(List.of("through", "gusset"));
        request.putObject("limits").put("stock", "common");
        if (family.isTube()) {
            request.put("steel", DesignRequests.oneOf(random, List.of("VMB250", "VMB350", "A500-B", "NBR8261-C")));
        }
        if (family != Shape.Kind.TEE && family != Shape.Kind.PLATE && random.nextInt(3) == 0) {
            request.put("length", 3000 + 100 * random.nextInt(30))
                    .putObject("demand")
                    .put("force", 300 + random.nextInt(700));
        }
        return request;
    }

    private static void isClean(Calculation member) {
        assertThat(member.sheet().verdict()).isEqualTo(Verdict.PASS);
        assertThat(member.sheet().warnings()).isEmpty();
    }

    private static void hasAStockedSection(Calculation member) {
        Profile profile = member.profile();
        if (profile.shape() instanceof Shape.Angle angle) {
            assertThat(profile.designation()).contains("\"");
            assertThat(angle.b()).isEqualTo(angle.b2()).isLessThan(153);
        } else if (profile.kind() == Shape.Kind.ROUND_BAR) {
            assertThat(profile.designation()).doesNotContain("/16");
        }
        if (profile.pair()) {
            assertThat(member.member().span().spacers()).isPositive();
            assertThat(member.member().section().gap()).isGreaterThanOrEqualTo(6.3);
        }
    }

    private static void hasAGussetThatCanBeOrdered(Calculation member) {
        Connection joint = member.member().connection();
        if (!(joint instanceof Bolted || joint instanceof Welded)) {
            return;
        }
        Gusset gusset = joint.gusset();
        assertThat(gusset.t()).isIn(PLATES);
        assertThat(gusset.steel()).isIn(new Steel.Named("A36"), new Steel.Named("A572-50"));
        assertThat(gusset.width() % 10).isZero();
        assertThat(gusset.end() != null).isEqualTo(joint instanceof Bolted);
        if (member.profile().pair()) {
            assertThat(member.profile().gap()).isEqualTo(gusset.t());
        }
        if (member.profile().kind() == Shape.Kind.I) {
            assertThat(joint.through()).isEqualTo(ConnectedElements.FLANGES);
        }
    }

    private static void hasCustomaryFasteners(Calculation member) {
        if (member.member().connection() instanceof Welded welded) {
            assertThat(welded.leg()).isIn(4.0, 5.0, 6.0, 8.0, 10.0, 12.0, 16.0);
            assertThat(welded.longitudinal()).allMatch(length -> length % 5 == 0);
        } else if (member.member().connection() instanceof Bolted bolted) {
            HolePattern.Grid grid = (HolePattern.Grid) bolted.pattern();
            double db = bolted.bolt().size().diameter();
            assertThat(db).isBetween(12.0, 25.4);
            assertThat(grid.perLine()).isGreaterThan(1);
            assertThat(grid.pitch() / db).isBetween(3.0, 3.4);
            assertThat(List.of(grid.end(), bolted.gusset().end())).allMatch(end -> end >= 1.5 * db && end % 5 == 0);
            assertThat(grid.pitch() % 5).isZero();
            if (member.profile().shape() instanceof Shape.Angle angle) {
                List<Double> usual = LEGS.get(Math.round(angle.b()));
                assertThat(db).isLessThanOrEqualTo(usual.get(1));
                assertThat(grid.edge() % 1).isZero();
                assertThat(grid.lines() > 1 ? angle.b() > 126 : Math.abs(angle.b() - grid.edge() - usual.get(0)) < 0.6)
                        .isTrue();
            }
        }
    }
}
