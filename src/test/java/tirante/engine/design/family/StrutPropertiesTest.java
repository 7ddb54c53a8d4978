package tirante.engine.design.family;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import net.jqwik.api.statistics.Statistics;
import tirante.engine.catalog.Catalog;
import tirante.engine.design.BodyBounds;
import tirante.engine.design.Customary;
import tirante.engine.design.Design;
import tirante.engine.design.DesignLimits;
import tirante.engine.design.DesignRequest;
import tirante.engine.design.DesignRequests;
import tirante.engine.design.Proposal;
import tirante.engine.member.Limits;
import tirante.engine.member.Member;
import tirante.engine.member.Section;
import tirante.engine.member.Shape;
import tirante.engine.member.connection.Connection;
import tirante.engine.member.document.MemberDocument;
import tirante.engine.nbr8800.Calculation;
import tirante.engine.nbr8800.Nbr8800;
import tirante.engine.sheet.CheckId;
import tirante.engine.sheet.Sign;
import tirante.engine.sheet.Status;
import tirante.engine.sheet.Warning;
import tirante.support.TestMembers;
import tools.jackson.databind.node.ObjectNode;

class StrutPropertiesTest {

    @Property(seed = "14", tries = 300, shrinking = ShrinkingMode.OFF)
    void eachProposalPassesWithTheFewestSpacersAndTheGreatestFreeLength(@ForAll long seed, @ForAll Shape.Kind family) {
        Random random = new Random(seed);
        ObjectNode request = request(random, family);
        boolean common = random.nextBoolean();
        if (common) {
            request.withObjectProperty("connection").remove(List.of("through", "gusset", "bolt"));
            request.putObject("limits").put("stock", "common");
        }

        Design design = DesignSearch.run(DesignRequest.read(request), 2);

        Statistics.collect(design.proposals().isEmpty());
        Statistics.coverage(share -> share.check(false).percentage(found -> found > 75));
        assertThat(design.stopped()).isFalse();
        assertThat(design.proposals().isEmpty())
                .as("%s", request)
                .isNotEqualTo(design.obstacles().isEmpty());
        DesignLimits limits = DesignRequest.read(request).limits();
        for (Proposal proposal : design.proposals()) {
            ObjectNode member = MemberDocument.write(proposal.member());
            Calculation checked = Nbr8800.check(MemberDocument.parse(member.toString()));
            assertThat(limits.metBy(checked)).as("%s", member).isTrue();
            assertThat(checked.sheet().isCheckedIn(Sign.COMPRESSION)).isTrue();
            if (common) {
                boolean lapped = !checked.profile().pair()
                        && List.of(Shape.Kind.CHANNEL, Shape.Kind.PLATE, Shape.Kind.TEE)
                                .contains(family);
                assertThat(checked.sheet().warnings())
                        .as("%s", member)
                        .allMatch(warning -> lapped && warning.id() == Warning.Cause.ECCENTRIC_STRUT);
            }
            if (member.at("/connection/gusset") instanceof ObjectNode gusset) {
                int free = gusset.get("freeLength").asInt();
                assertThat(free).isBetween(100, 300).matches(length -> length % 10 == 0);
                ObjectNode longer = member.deepCopy();
                longer.withObject("/connection/gusset").put("freeLength", free + 10);
                assertThat(free == 300 || !limits.metBy(Nbr8800.check(longer)))
                        .as("%s", member)
                        .isTrue();
            }
            int spacers = member.path("spacers").asInt(0);
            if (spacers > (common ? Customary.spacers(member.get("length").asDouble()) : 0)) {
                assertThat(limits.metBy(Nbr8800.check(member.put("spacers", spacers - 1))))
                        .as("%s", member)
                        .isFalse();
            }
        }
    }

    @Property(seed = "15", tries = 120, shrinking = ShrinkingMode.OFF)
    void noSectionThatIsRuledOutPasses(@ForAll long seed, @ForAll Shape.Kind family) {
        Random random = new Random(seed);
        ObjectNode document = request(random, family);
        boolean byOneLeg =
                family == Shape.Kind.ANGLE && !document.get("section").has("count");
        document.set(
                "connection",
                TestMembers.json(
                        byOneLeg ? "{'type':'welded','through':'leg','longitudinal':[100,100]}" : "{'type':'butt'}"));
        DesignRequest request = DesignRequest.read(document);
        Member given = request.given();
        BodyBounds bounds = new BodyBounds(given, family, request.demand(), byOneLeg, 1);

        // The heaviest sections that are ruled out are the nearest to passing.
        List<Section> ruledOut = request.family().stream()
                .map(request::sectionOf)
                .filter(section -> bounds.rulesOut(Catalog.resolve(section, null)))
                .toList();
        for (Section section : ruledOut.subList(Math.max(0, ruledOut.size() - 60), ruledOut.size())) {
            Member member = given.withSection(section).withSpan(given.span().withSpacers(Limits.SPACERS));
            assertThat(Nbr8800.check(member).sheet().checks(Status.FAIL))
                    .as("%s", member)
                    .anyMatch(check ->
                            check.id().subject() == CheckId.Subject.MEMBER && check.id() != CheckId.NET_RUPTURE);
        }
    }

    private static ObjectNode request(Random random, Shape.Kind family) {
        List<Connection.Type> types = family.connections().stream()
                .filter(type -> type != Connection.Type.THREADED && type != Connection.Type.PIN)
                .toList();
        return DesignRequests.compressed(
                random, DesignRequests.random(random, family, DesignRequests.oneOf(random, types)));
    }
}
