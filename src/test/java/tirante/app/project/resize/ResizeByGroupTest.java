package tirante.app.project.resize;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.springframework.test.web.servlet.request.MockMvcRequestBuilders.get;
import static org.springframework.test.web.servlet.request.MockMvcRequestBuilders.post;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import tirante.app.project.member.Change;
import tirante.app.project.member.CheckedMember;
import tirante.app.project.member.Selection;
import tirante.app.project.member.StoredMember;
import tirante.engine.sheet.Verdict;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

class ResizeByGroupTest extends RodProjectTest {

    private static final String BY_GROUP = "{'byGroup': true, 'limits': {'stock': 'common'}}";

    private void group(String name, StoredMember... added) {
        for (StoredMember member : added) {
            CheckedMember content = CheckedMember.of(member.mark(), member.quantity(), member.json())
                    .inGroup(name);
            edits.apply(project, owner.person(), Change.update(member.id(), member.version(), content));
        }
    }

    private JsonNode resize(String body) throws Exception {
        return JsonMapper.shared()
                .readTree(send(post(api("/resize")), body)
                        .andReturn()
                        .getResponse()
                        .getContentAsByteArray());
    }

    @Test
    void eachGroupGetsTheLightestSectionThatServesItAllAndCanBePutBack() throws Exception {
        group("Ties", rod("A1", 1, "1", 27), rod("A2", 1, "1/2", 60), rod("A3", 1, "1/2", 0));
        group("Braces", rod("B1", 1, "1", 43), rod("B2", 1, "5/8", 10));
        rod("C1", 1, "1", 27);

        JsonNode answer = resize(BY_GROUP);

        assertThat(sections()).containsExactly("BR 3/4\"", "BR 3/4\"", "BR 3/4\"", "BR 5/8\"", "BR 5/8\"", "BR 1/2\"");
        assertThat(answer.path("changed").asInt()).isEqualTo(5);
        // Each is 2 m long. The rods of 1/2", 5/8", 3/4" and 1" weigh 0.994, 1.554, 2.237 and 3.978 kg/m.
        assertThat(answer.path("massBefore").asDouble()).isCloseTo(2 * (3 * 3.978 + 2 * 0.994 + 1.554), within(0.05));
        assertThat(answer.path("massAfter").asDouble()).isCloseTo(2 * (3 * 2.237 + 2 * 1.554 + 0.994), within(0.05));
        assertThat(resize(BY_GROUP).path("changed").asInt()).isZero();

        page(post(answer.path("url").asString() + "/undo"));
        assertThat(sections()).containsExactly("BR 1\"", "BR 1/2\"", "BR 1/2\"", "BR 1\"", "BR 5/8\"", "BR 1\"");
    }

    @Test
    void aMemberThatNothingServesIsNamedAndWithNoBodyGroupsDoNotCount() throws Exception {
        group("Ties", rod("A1", 1, "1", 27), rod("A2", 1, "1", 60), rod("A3", 1, "1", 9000));

        assertThat(resize(BY_GROUP).path("leftOut").findValuesAsString("mark")).containsExactly("A3");
        assertThat(sections()).containsExactly("BR 3/4\"", "BR 3/4\"", "BR 1\"");

        resize("");
        assertThat(sections().get(0)).isEqualTo("BR 1/2\"");
    }

    @Test
    void aGroupOfSingleAnglesAndPairsEndsWithOneOfTheTwo() throws Exception {
        String rest = "'length':1500,'demand':{'force':50},'connection':{'type':'bolted','through':'leg',"
                + "'bolt':{'grade':'A325','size':'1/2'},'grid':{'perLine':3,'pitch':40}}";
        group(
                "Posts",
                member("M1", 1, "'section':{'catalog':'L 3 x 1/4','count':2,'gap':8},'spacers':1," + rest),
                member("M2", 1, "'section':{'catalog':'L 3 x 3/16'}," + rest));

        resize(BY_GROUP);

        List<StoredMember> after = new ArrayList<>();
        members.documents(members.select(project, Selection.EVERYTHING)).forEach(after::add);
        assertThat(after.get(0).json().path("section"))
                .isEqualTo(after.get(1).json().path("section"));
        assertThat(after).allMatch(member -> member.summary().verdict() == Verdict.PASS);
    }

    @Test
    void aWrongBodyNamesItsFieldsAndChangesNothing() throws Exception {
        rod("A1", 1, "1", 27);

        assertThat(resize("{'byGroup': 'yes', 'limits': {'utilisation': 2}, 'group': 1}")
                        .findValuesAsString("field"))
                .containsExactlyInAnyOrder("byGroup", "limits.utilisation", "group");
        assertThat(sections()).containsExactly("BR 1\"");
    }

    @Test
    void theFormOffersItOnlyForWholeGroups() throws Exception {
        group("Ties", rod("A1", 1, "1", 27), rod("A2", 1, "1/2", 60));
        String form = project.address() + "/resize";

        assertThat(page(get(form)).select("[name=byGroup][checked]")).hasSize(1);
        assertThat(page(get(form + "?all=true&verdict=fail")).select("[name=byGroup]:not([checked])"))
                .hasSize(1);
    }
}
