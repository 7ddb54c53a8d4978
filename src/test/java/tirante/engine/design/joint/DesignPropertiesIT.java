package tirante.engine.design.joint;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import net.jqwik.api.statistics.Statistics;
import tirante.engine.catalog.Catalog;
import tirante.engine.design.Customary;
import tirante.engine.design.Design;
import tirante.engine.design.DesignRequest;
import tirante.engine.design.DesignRequests;
import tirante.engine.design.DimensionSteps;
import tirante.engine.design.Proposal;
import tirante.engine.design.Reopened;
import tirante.engine.design.SearchBudget;
import tirante.engine.design.family.DesignSearch;
import tirante.engine.formula.Tolerance;
import tirante.engine.member.Member;
import tirante.engine.member.Section;
import tirante.engine.member.Shape;
import tirante.engine.member.connection.Bolted;
import tirante.engine.member.connection.Connection;
import tirante.engine.member.connection.Gusset;
import tirante.engine.member.connection.HolePattern;
import tirante.engine.member.connection.Welded;
import tirante.engine.member.document.MemberDocument;
import tirante.engine.nbr8800.Nbr8800;
import tirante.engine.section.Profile;
import tirante.engine.sheet.Check;
import tirante.engine.sheet.CheckId;
import tirante.engine.sheet.Sheet;
import tirante.engine.sheet.Status;
import tirante.engine.sheet.Verdict;
import tirante.engine.text.InvalidInputException;
import tirante.support.RandomMembers;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

class DesignPropertiesIT {
    @Property(seed = "1", tries = 300, shrinking = ShrinkingMode.OFF)
    void eachProposalPassesOnItsOwnAndCanBeBuilt(@ForAll long seed, @ForAll Shape.Kind family) {
        Random random = new Random(seed);
        ObjectNode document = DesignRequests.random(random, family, DesignRequests.oneOf(random, family.connections()));
        Design design = DesignSearch.run(DesignRequest.read(document));

        Statistics.collect(design.proposals().isEmpty());
        Statistics.coverage(share -> share.check(false).percentage(found -> found > 80));
        assertThat(design.proposals().isEmpty())
                .as("%s", document)
                .isNotEqualTo(design.obstacles().isEmpty());
        assertThat(design.proposals()).isSortedAccordingTo(Comparator.comparingDouble(Proposal::mass));
        for (Proposal proposal : design.proposals()) {
            JsonNode member =
                    MemberDocument.parse(MemberDocument.write(proposal.member()).toString());
            Sheet sheet = Nbr8800.check(member).sheet();
            assertThat(sheet.verdict()).as("%s", member).isEqualTo(Verdict.PASS);
            assertThat(sheet.utilisation())
                    .isLessThanOrEqualTo(document.at("/limits/utilisation").asDouble(1) + 1e-9);
            assertThat(sheet.checks())
                    .filteredOn(check -> check.status() == Status.WARNING)
                    .extracting(Check::id)
                    .as("%s", member)
                    .isSubsetOf(
                            CheckId.WELD_SIZE,
                            CheckId.THREADED_TUBE,
                            CheckId.STEEL,
                            CheckId.GUSSET_THICKNESS,
                            CheckId.GUSSET_YIELD,
                            CheckId.GUSSET_RUPTURE);
            assertBuildable(
                    proposal.member().connection(),
                    document.at("/limits/jointLength").asDouble(1e6));
        }
    }

    @Property(seed = "2", tries = 30, shrinking = ShrinkingMode.OFF)
    void theBestBoltedMemberIsThatOfAnExhaustiveSearch(@ForAll long seed) {
        assertEqualsExhaustive(
                new Random(seed),
                List.of(Shape.Kind.ANGLE, Shape.Kind.ANGLE, Shape.Kind.PLATE, Shape.Kind.CHANNEL),
                Connection.Type.BOLTED);
    }

    @Property(seed = "3", tries = 40, shrinking = ShrinkingMode.OFF)
    void theBestWeldedMemberIsThatOfAnExhaustiveSearch(@ForAll long seed) {
        assertEqualsExhaustive(
                new Random(seed),
                List.of(Shape.Kind.ANGLE, Shape.Kind.PLATE, Shape.Kind.CHANNEL),
                Connection.Type.WELDED);
    }

    @Property(seed = "4", tries = 15, shrinking = ShrinkingMode.OFF)
    void theBestPinnedMemberIsThatOfAnExhaustiveSearch(@ForAll long seed) {
        assertEqualsExhaustive(new Random(seed), List.of(Shape.Kind.PLATE), Connection.Type.PIN);
    }

    @Property(seed = "6", tries = 30, shrinking = ShrinkingMode.OFF)
    void theBestStrutIsThatOfAnExhaustiveSearch(@ForAll long seed) {
        Random random = new Random(seed);
        Shape.Kind family = DesignRequests.oneOf(
                random, List.of(Shape.Kind.ANGLE, Shape.Kind.ANGLE, Shape.Kind.PLATE, Shape.Kind.CHANNEL));
        Connection.Type type = DesignRequests.oneOf(random, List.of(Connection.Type.BOLTED, Connection.Type.WELDED));
        assertEqualsExhaustive(DesignRequests.compressed(random, DesignRequests.random(random, family, type)));
    }

    @Property(seed = "5", tries = 400, shrinking = ShrinkingMode.OFF)
    void anyDocumentGivesProposalsThatPassOrFieldErrors(@ForAll long seed) {
        ObjectNode document = seed % 2 == 0 ? RandomMembers.extreme(seed) : RandomMembers.usual(seed);
        ObjectNode reopened =
                RandomMembers.tryToCheck(document).map(Reopened::joint).orElse(document);
        for (ObjectNode request : List.of(document, reopened)) {
            try {
                assertThat(DesignSearch.run(DesignRequest.read(request)).proposals())
                        .allMatch(proposal -> Nbr8800.check(MemberDocument.write(proposal.member()))
                                        .sheet()
                                        .verdict()
                                == Verdict.PASS);
            } catch (InvalidInputException invalid) {
                assertThat(invalid.errors()).isNotEmpty();
            }
        }
    }

    private static void assertBuildable(Connection connection, double jointLength) {
        if (connection instanceof Bolted bolted && bolted.pattern() instanceof HolePattern.Grid grid) {
            assertThat(grid.perLine()).isGreaterThanOrEqualTo(2);
            assertThat(grid.pitch() % 5).isZero();
            assertThat(grid.lines() == 1 ? 0 : grid.gauge() % 5).isZero();
            assertThat(grid.end() % 1).isZero();
            assertThat((grid.perLine() - 1) * grid.pitch()).isLessThanOrEqualTo(jointLength);
        } else if (connection instanceof Welded welded) {
            assertThat(welded.leg() % 1).isZero();
            assertThat(welded.longitudinal()).allMatch(length -> length % 5 == 0 && length <= jointLength);
        }
    }

    private static void assertEqualsExhaustive(Random random, List<Shape.Kind> families, Connection.Type type) {
        assertEqualsExhaustive(DesignRequests.random(random, DesignRequests.oneOf(random, families), type));
    }

    /** On the sections around the lightest that passes, where a wrong pruning would show. */
    private static void assertEqualsExhaustive(ObjectNode document) {
        document.withObjectProperty("connection").remove("through");
        document.withObjectProperty("limits")
                .putArray("boltSizes")
                .add("1/2")
                .add("M16")
                .add("3/4");
        DesignRequest whole = DesignRequest.read(document);
        List<Profile> all = whole.family();
        double lightest = DesignSearch.run(whole, 1)
                .best()
                .map(found -> found.calculation().profile().componentMass())
                .orElse(Double.MAX_VALUE);
        int around =
                (int) all.stream().filter(section -> section.mass() < lightest).count();
        DesignRequest request = whole.withLimits(
                whole.limits().withSections(all.subList(Math.max(0, around - 3), Math.min(all.size(), around + 1))));

        Optional<Proposal> best = DesignSearch.run(request).proposals().stream().findFirst();
        Optional<Proposal> exhaustive = request.family().stream()
                .map(request::sectionOf)
                .flatMap(section -> everyPassing(request, section))
                .min(Proposal.BEST_FIRST);

        assertThat(best.map(DesignPropertiesIT::rank))
                .as("%s", document)
                .isEqualTo(exhaustive.map(DesignPropertiesIT::rank));
    }

    private static List<Double> rank(Proposal proposal) {
        return List.of(proposal.mass(), proposal.fasteners(), proposal.jointLength());
    }

    private static Stream<Proposal> everyPassing(DesignRequest request, Section section) {
        Member bare = request.given().withSection(section);
        Gusset gusset = bare.connection().gusset();
        Profile profile = Catalog.resolve(section, gusset == null ? null : gusset.t());
        int least = SearchBudget.leastSpacers(
                Nbr8800.check(bare.withSection(section.withGap(profile.gap())).withConnection(new Connection.Butt())));
        Member member = bare.withSpan(bare.span()
                .withSpacers(Math.max(least, Customary.mostSpacers(bare.span().length(), profile))));
        JointTrials trials = new JointTrials(
                request,
                member,
                Nbr8800.check(member.withConnection(new Connection.Butt())),
                warning -> true,
                new SearchBudget(0));
        return everyJoint(request, trials)
                .flatMap(joint -> RandomMembers.tryToCheck(MemberDocument.write(member.withConnection(joint))).stream())
                .filter(calculation -> calculation.sheet().verdict() == Verdict.PASS
                        && Tolerance.atMost(
                                calculation.sheet().utilisation(),
                                request.limits().utilisation()))
                .map(Proposal::new);
    }

    private static Stream<? extends Connection> everyJoint(DesignRequest request, JointTrials trials) {
        Connection given = request.given().connection();
        if (given instanceof Welded welded) {
            WeldSearch welds =
                    new WeldSearch(request, welded, trials, request.throughs().get(0));
            return welds.settings(0).stream()
                    .flatMap(setting ->
                            welds.legs(setting).stream().flatMap(leg -> welds.joints(setting, leg).stream()));
        }
        if (given instanceof Connection.Pin pin) {
            PinSearch pins = new PinSearch(request, pin, trials);
            return pins.diameters().stream().flatMap(diameter -> pins.joints(diameter).stream());
        }
        List<Bolted> joints = new ArrayList<>();
        for (BoltLayout layout : new BoltSearch(
                        request, (Bolted) given, trials, request.throughs().get(0))
                .layouts()) {
            for (int bolts : layout.perLine()) {
                for (double pitch : layout.pitchesFor(bolts)) {
                    layout.ends()
                            .forEach(end -> joints.add(
                                    layout.joint(bolts, pitch, end, DimensionSteps.last(layout.gussetEnds()))));
                }
            }
        }
        return joints.stream();
    }
}
