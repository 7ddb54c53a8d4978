package tirante.app.calculator.design;

import static org.assertj.core.api.Assertions.assertThat;
import static org.springframework.test.web.servlet.request.MockMvcRequestBuilders.get;

import java.net.URI;
import java.nio.charset.StandardCharsets;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.Test;
import tirante.app.editor.MemberLinks;
import tirante.engine.member.document.MemberDocument;
import tirante.engine.text.Language;
import tirante.support.AppTest;
import tirante.support.PassingMembers;
import tirante.support.TestMembers;

class DesignPageIT extends AppTest {
    /** Three A307 bolts take 118 kN. */
    static final String FAILING = MemberLinks.query(
            TestMembers.check(
                            "{'steel':'A36','length':2000,'demand':{'force':130},'section':{'catalog':'L 3 x 1/4'},'connection':{'type':'bolted','through':'leg',"
                                    + "'bolt':{'grade':'A307','size':'3/4'},'grid':{'perLine':3,'pitch':60,'end':40,'edge':32}}}")
                    .member(),
            Language.ENGLISH);

    private Document read(String address) throws Exception {
        return Jsoup.parse(mvc.perform(get(URI.create(address)).header("Accept-Language", "en"))
                .andReturn()
                .getResponse()
                .getContentAsString(StandardCharsets.UTF_8));
    }

    @Test
    void aMemberFromTheCalculatorIsReopenedWithOrWithoutItsSection() throws Exception {
        Document family = read("/design?" + FAILING);
        assertThat(family.select(".proposal h3").eachText()).hasSize(5).doesNotHaveDuplicates();
        assertThat(family.select("[name=connection.grid.pitch]").val()).isEmpty();
        assertThat(read("/design?keep=section&" + FAILING)
                        .select(".proposal h3")
                        .eachText())
                .hasSizeGreaterThan(1)
                .containsOnly("L 3\" x 1/4\" 7.29 kg/m");
    }

    @Test
    void aStrutShowsItsSpacersAndFreeLengthAndAnIncompleteOneWhatToGive() throws Exception {
        String strut = MemberLinks.query(
                TestMembers.check(
                                "{'steel':'A36','length':2000,'spacers':2,'demand':{'force':-100},'section':{'catalog':'2L3X3X1/4X3/8'},"
                                        + "'connection':{'type':'welded','through':'leg','longitudinal':[100,100],'leg':4,'electrode':'E70','gusset':{'t':9.5}}}")
                        .member(),
                Language.ENGLISH);

        assertThat(read("/design?" + strut).select(".proposal.best dl").text())
                .containsPattern("free length up to \\d+0 mm")
                .contains("Member in compression utilisation 0.", "Gap 9.5", "every 667 mm");
        assertThat(read("/design/fixes?" + strut).select(".fixes li").text()).contains("the gusset's free length");
    }

    @Test
    void theConnectedElementsTheBoltAndTheGussetsThicknessMayBeLeftBlank() throws Exception {
        Document page =
                read("/design?find=1&section.shape=channel&section.count=2&section.toeToToe=true&steel=A36&length=3000"
                        + "&demand.force=-300&connection.type=bolted&connection.gusset.freeLength=250");

        assertThat(page.select(".proposal.best dl").text()).contains("flanges", "A325", "up to 250 mm");
    }

    @Test
    void everyKindOfMemberReopensWithProposals() throws Exception {
        for (PassingMembers.Sample sample : PassingMembers.all()) {
            String query = MemberLinks.query(MemberDocument.read(sample.document()), Language.ENGLISH);
            Document page = read("/design?keep=section&" + query);
            assertThat(page.select(".proposal"))
                    .as("%s: %s", sample, page.select("#proposals").text())
                    .isNotEmpty();
        }
    }

    @Test
    void thePageProposesCommonStockAndShowsTheLightestBesideIt() throws Exception {
        Document common = read("/design");

        assertThat(common.select(".proposal.best").text())
                .contains("2L 2.1/2\" x 3/16\"", "35 mm from the heel", "mm wide, A36");
        assertThat(common.select(".alternative summary").text()).contains("2L 50 x 5", "1.60 kg/m less");
        Document all = read("/design?limits.stock=all");
        assertThat(all.select(".proposal.best h3").text()).startsWith("2L 50 x 5");
        assertThat(all.select("[name=limits.stock] [selected]").val()).isEqualTo("all");
    }

    @Test
    void whatStandsInTheWayIsShown() throws Exception {
        String rod = "/design?find=1&section.shape=round-bar&steel=A36&demand.force=20&connection.type=threaded";
        assertThat(read(rod).select(".obstacles").text()).contains("length is missing");
        assertThat(read(rod + "&length=9000").select("#proposals").text()).contains("Slenderness", "pretension");
        assertThat(read(rod + "&length=1.500").select(".result-problems").text())
                .contains("two ways");
        assertThat(read(rod + "&length=1500&stock=another-team")
                        .select("#stock-error")
                        .text())
                .contains("not available");
    }

    @Test
    void aNewJointDoesNotListItsGussetsOldSteelAsAChange() throws Exception {
        String hopeless =
                "section.catalog=L4x1/2&steel=A36&length=2000&demand.force=330&connection.type=bolted&connection.through=leg"
                        + "&connection.bolt.grade=A325&connection.bolt.size=1/2&connection.grid.perLine=2&connection.grid.pitch=40"
                        + "&connection.grid.end=20&connection.grid.edge=40&connection.gusset.t=6.3&connection.gusset.width=110&connection.gusset.end=20";
        assertThat(read("/design/fixes?" + hopeless).select(".fixes li").text())
                .contains("Gusset")
                .doesNotContain("A36");
    }

    @Test
    void fixesLeadOnlyToTheCalculatorOrAMembersEditor() throws Exception {
        assertThat(read("/design/fixes?editor=/projects/a/members/b/edit&" + FAILING)
                        .select(".fixes li a")
                        .attr("href"))
                .startsWith("/projects/a/members/b/edit?");
        assertThat(read("/design/fixes?editor=//example.test&" + FAILING)
                        .select(".fixes li a")
                        .attr("href"))
                .startsWith("/?");
    }
}
