package tirante.app.project.web;

import static org.assertj.core.api.Assertions.assertThat;
import static org.springframework.test.web.servlet.request.MockMvcRequestBuilders.get;
import static org.springframework.test.web.servlet.request.MockMvcRequestBuilders.post;

import java.net.URI;
import java.util.List;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.Test;
import tirante.app.project.ProjectTest;
import tirante.app.project.member.CheckedMember;
import tirante.app.project.member.StoredMember;
import tirante.engine.member.RuleSet;
import tirante.engine.member.document.MemberDocument;
import tools.jackson.databind.json.JsonMapper;

/** Filtering and sorting the list, and walking through it. The plates yield at 227.27 kN. */
class ListNavigationTest extends ProjectTest {

    private static final String ODD_NAME = "Ties & 50% + more";

    private StoredMember grouped(String mark, String group, double force) {
        return edits.add(project, owner.person(), plate(mark, 1, force).inGroup(group));
    }

    private void addFive() {
        grouped("A1", "Row 10", 300);
        grouped("A2", "", 100);
        grouped("A3", ODD_NAME, 200);
        grouped("A4", "Row 2", 150);
        grouped("A5", ODD_NAME, 250);
    }

    private Document open(String address) throws Exception {
        return page(get(URI.create(address)));
    }

    private List<String> listed(String query) throws Exception {
        return open(project.address() + query).select("tbody .col-mark").eachText();
    }

    @Test
    void theListIsFilteredAndSortedByGroupAndUtilisation() throws Exception {
        addFive();

        assertThat(listed("?sort=group")).containsExactly("A4", "A1", "A3", "A5", "A2");
        assertThat(listed("?group=%20")).containsExactly("A2");
        assertThat(listed("?utilisation=over")).containsExactly("A1", "A5");
        assertThat(listed("?utilisation=medium")).containsExactly("A4");
        assertThat(JsonMapper.shared()
                        .readTree(send(
                                        get(api("/members"))
                                                .param("group", ODD_NAME)
                                                .param("utilisation", "high"),
                                        "")
                                .andReturn()
                                .getResponse()
                                .getContentAsByteArray())
                        .findValuesAsString("mark"))
                .containsExactly("A3");
        assertThat(browse(post(project.address() + "/memo").param("all", "true").param("group", "Row 2"))
                        .getRedirectedUrl())
                .endsWith("/memo?group=Row%202");
    }

    @Test
    void previousAndNextFollowTheListsOrderAndFilter() throws Exception {
        addFive();
        Document list = open(project.address() + "?sort=utilisation&descending=true");
        list = open(list.select(".member-group:contains(Ties)").attr("href"));

        Document first = open(list.select("tbody .col-mark a").attr("href"));
        assertThat(first.select(".neighbours nav").text()).isEqualTo("1 of 2 in the filter Next: A3 ›");
        Document second = open(first.select("a[rel=next]").attr("href"));
        assertThat(second.select(".neighbours nav").text()).isEqualTo("‹ Previous: A5 2 of 2 in the filter");
        assertThat(open(second.select(".crumbs a").last().attr("href"))
                        .select("tbody .col-mark")
                        .eachText())
                .containsExactly("A5", "A3");
    }

    @Test
    void aMemberThatHasLeftTheFilterKeepsItsNeighbours() throws Exception {
        grouped("A1", "Z", 300);
        String mended = project.addressOf(grouped("A2", "M", 100).id());
        grouped("A3", "A", 300);

        assertThat(open(mended + "?list=verdict%3Dfail%26sort%3Dgroup")
                        .select(".neighbours nav a")
                        .eachText())
                .containsExactly("‹ Previous: A3", "Next: A1 ›");
        assertThat(open(mended + "?list=sort%3D%25").select(".neighbours nav").text())
                .isEqualTo("‹ Previous: A1 2 of 3 Next: A3 ›");
    }

    @Test
    void aRowNamesEveryFailureAndAllThatIsMissing() throws Exception {
        add("A1", 300);
        edits.add(project, owner.person(), CheckedMember.of("A2", 1, MemberDocument.parse("""
                {"section": {"catalog": "L 3 x 1/4"}, "steel": "A36", "connection": {"type": "bolted", "through": "leg",
                 "bolt": {"grade": "A325", "size": "5/8"}, "grid": {"perLine": 3, "pitch": 50}}}""")));

        List<String> rows = open(project.address()).select(".shortcomings").eachText();

        assertThat(rows.get(0)).contains("300.00", "exceeds", "227.27");
        assertThat(rows.get(1)).contains("The force is missing", "length", "end distance", "edge distance");
    }

    @Test
    void aMemberUnderOtherRulesSaysSoAndTakesTheProjectsInOneClick() throws Exception {
        StoredMember member = edits.add(
                project,
                owner.person(),
                CheckedMember.of(
                                "A1",
                                1,
                                MemberDocument.parse(plate(100)).asObject().put("rules", "course"))
                        .inGroup("Ties"));
        add("A2", 100);
        assertThat(open(project.address()).select("#other-rules span").text()).endsWith("other rules: A1.");

        String action =
                open(project.addressOf(member.id())).select("#other-rules").attr("action");

        assertThat(page(post(action).param("version", "1")).select("#other-rules"))
                .isEmpty();
        assertThat(current(member).rules()).isEqualTo(RuleSet.NBR_2024);
        assertThat(current(member).group()).isEqualTo("Ties");
    }
}
