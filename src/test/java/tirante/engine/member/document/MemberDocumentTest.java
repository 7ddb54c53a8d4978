package tirante.engine.member.document;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import java.util.Collections;
import java.util.Comparator;
import java.util.Map;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import tirante.engine.member.Member;
import tirante.engine.member.connection.BoltSize;
import tirante.engine.text.InvalidInputException;
import tirante.support.RandomMembers;
import tirante.support.Specimen;

class MemberDocumentTest {
    private final Specimen plate = Specimen.boltedPlate();
    private final Specimen welded = Specimen.weldedPlate();

    private static String keyOfParsing(String json) {
        return catchThrowableOfType(InvalidInputException.class, () -> MemberDocument.parse(json))
                .errors()
                .get(0)
                .message()
                .key();
    }

    @Test
    void brokenJsonIsAFieldError() {
        assertThat(Stream.of("{", "{\"a\":1,\"a\":2}", "{} {}").map(MemberDocumentTest::keyOfParsing))
                .containsOnly("error.json-at");
        assertThat(Stream.of("[]", "7", "").map(MemberDocumentTest::keyOfParsing))
                .containsOnly("error.object");
        assertThat(keyOfParsing("[".repeat(5000))).startsWith("error.json");
    }

    @Test
    void eachFieldHasItsTypeAndRange() {
        plate.without("steel").isRefused("steel", "error.required");
        plate.with("length", "long").isRefused("length", "error.number");
        plate.with("section.t", 0).isRefused("section.t", "error.positive");
        plate.with("section.b", 5000).isAccepted().with("section.b", 5000.1).isRefused("section.b", "error.range");
        plate.with("length", 100_000).isAccepted().with("length", 100_001).isRefused("length", "error.range");
        plate.with("connection.ct.value", 1)
                .isAccepted()
                .with("connection.ct.value", 1.01)
                .isRefused("connection.ct.value", "error.range");
        plate.with("spacers", 1.5).isRefused("spacers", "error.integer");
        plate.with("pretensioned", "yes").isRefused("pretensioned", "error.boolean");
        plate.with("steel", " ").isRefused("steel", "error.text");
        plate.with("demand.source", "x".repeat(121)).isRefused("demand.source", "error.text-length");
        plate.with("demand.source", "a\0b").isRefused("demand.source", "error.text-control");
        plate.with("rules", 2008)
                .isAccepted()
                .with("rules", "1986")
                .isRefused("rules", "error.choice", "2024, 2008, course");
        plate.with("demand", 100).isRefused("demand", "error.object");
        plate.with("openings", 1).isRefused("openings", "error.array");
        plate.with("connection.grid.pich", 70).isRefused("connection.grid.pich", "error.unknown-field");
    }

    @Test
    void theSectionAndSteelCanExist() {
        plate.with("steel", "{'fy':400,'fu':400}").isRefused("steel.fu", "error.fu-above-fy");
        plate.with("section.catalog", "L 2 x 1/4").isRefused("section.catalog", "error.catalog-or-shape");
        plate.with("section", "{'shape':'angle','b':50,'b2':10,'t':10}").isRefused("section.t", "error.too-thick");
        plate.with("section", Specimen.flanged("i")).with("section.tf", 150).isRefused("section.tf", "error.too-thick");
        plate.with("section", Specimen.flanged("tee"))
                .with("section.tw", 200)
                .isRefused("section.tw", "error.too-thick");
        plate.with("section", "{'shape':'round-tube','d':50,'t':25}").isRefused("section.t", "error.too-thick");
        plate.with("section", "{'shape':'rect-tube','h':40,'b':80,'t':10}").isRefused("section.t", "error.too-thick");
    }

    @Test
    void theDemandHasOneForm() {
        plate.with("demand.moment", 5).isRefused("demand.force", "error.one-demand");
        plate.with("demand", "{'moment':5}").isRefused("demand.leverArm", "error.required");
        plate.with("demand.leastForce", 101).isRefused("demand.leastForce", "error.least-force");
        plate.with("demand", "{'actions':[]}").isRefused("demand.actions", "error.no-action");
        plate.with("demand", "{'actions':[{'category':'wind','force':1,'line':1}]}")
                .isRefused("demand.actions[0].force", "error.force-or-line");
        Map<String, Object> action = Map.of("category", "wind", "force", 1);
        plate.with("demand", Map.of("actions", Collections.nCopies(40, action))).isAccepted();
        plate.with("demand", Map.of("actions", Collections.nCopies(41, action)))
                .isRefused("demand.actions", "error.array-length");
    }

    @Test
    void theBoltedFieldsAgree() {
        plate.with("connection.holes", "[[40,50]]").isRefused("connection.holes", "error.grid-or-holes");
        plate.without("connection.grid").isRefused("connection.grid", "error.grid-or-holes");
        plate.without("connection.grid.pitch").isRefused("connection.grid.pitch", "error.required");
        plate.without("connection.grid.gauge").isRefused("connection.grid.gauge", "error.required");
        plate.without("length")
                .with("connection.grid.perLine", 200)
                .isAccepted()
                .with("connection.grid.perLine", 201)
                .isRefused("connection.grid.perLine", "error.too-many-holes");
        plate.holes("[]").isRefused("connection.holes", "error.no-hole");
        plate.holes("[[40]]").isRefused("connection.holes[0]", "error.coordinates");
        plate.with("connection.bolt.size", "11/8").isRefused("connection.bolt.size", "error.bolt-size");
        plate.with("connection.bolt.size", 65).isRefused("connection.bolt.size", "error.bolt-size");
        plate.with("connection.hole.diameter", 19).isRefused("connection.hole.diameter", "error.hole-too-small");
        plate.with("connection.cts", 0.7).isRefused("connection.cts", "error.cts");
        plate.with("connection.ct", "{'value':0.8,'ec':10}").isRefused("connection.ct.value", "error.ct-value-alone");
        plate.with("connection.ct", "{'case':'en1993','lc':10}").isRefused("connection.ct.case", "error.en1993-alone");
    }

    @Test
    void theOtherConnectionsFieldsAgree() {
        welded.with("connection.longitudinal", "[150]").isRefused("connection.longitudinal", "error.two-fillets");
        welded.without("connection.longitudinal")
                .with("connection.transverse", 0)
                .isRefused("connection.longitudinal", "error.no-weld");
        welded.with("connection", "{'type':'butt','through':'web'}")
                .isRefused("connection.through", "error.not-applicable");
        welded.with("connection", "{'type':'pin','diameter':40,'hole':39,'end':50}")
                .isRefused("connection.hole", "error.hole-too-small");
    }

    @Test
    void boltSizesAreReadAsDrawingsWriteThem() {
        assertThat(Stream.of("M16", "m 16", "16", "16 mm", "3/4", "3/4\"", "1", "1.1/8", "1 1/8", "12,5")
                        .map(text -> BoltSize.parse(text).orElseThrow().diameter()))
                .usingElementComparator(Comparator.comparing(size -> Math.round(size * 1000)))
                .containsExactly(16.0, 16.0, 16.0, 16.0, 19.05, 19.05, 25.4, 28.575, 28.575, 12.5);
    }

    @Property(tries = 400, seed = "1")
    void aWrittenMemberReadsBackEqual(@ForAll long seed) {
        Member member = MemberDocument.read(RandomMembers.usual(seed));

        assertThat(MemberDocument.read(MemberDocument.write(member).toString())).isEqualTo(member);
    }
}
