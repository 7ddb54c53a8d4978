package tirante.app.spreadsheet.selection;

import static org.assertj.core.api.Assertions.assertThat;
import static org.springframework.test.web.servlet.request.MockMvcRequestBuilders.post;

import java.util.stream.Stream;
import org.assertj.core.api.InstanceOfAssertFactories;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.Test;
import tirante.app.project.member.StoredMember;
import tirante.app.spreadsheet.ImportTest;
import tirante.engine.member.RuleSet;
import tirante.engine.sheet.Verdict;
import tirante.engine.text.Language;
import tools.jackson.databind.JsonNode;

class SelectionEditTest extends ImportTest {

    /** Each of {@code fields} is name=value. */
    private Document propose(String... fields) throws Exception {
        var request = post(project.address() + "/batches/edit").param("all", "true");
        Stream.of(fields).map(pair -> pair.split("=", 2)).forEach(pair -> request.param(pair[0], pair[1]));
        return page(request);
    }

    private Document goOn(Document batch) throws Exception {
        assertThat(batch.select("form[action$=apply], form[action$=undo]"))
                .as(batch.select("main").text())
                .hasSize(1);
        return page(post(batch.select("main form").attr("action")));
    }

    private JsonNode at(String mark, String pointer) {
        return stored().get(mark).json().at(pointer);
    }

    @Test
    void aListWithNoJointsTakesTheKindThatIsChosenAndItsRodsCanGoSlack() throws Exception {
        String list = """
        Mark;Group;Section;Length (m);Force (kN)
        B;Chord;2L 2 x 3/16;2;50
        D;Web;L 2 x 3/16;2;50
        T;Web;TC 60.3 x 3.6;2;50
        X;Bracing;BR 5/8;5;-10""";
        importing(list, "detailing=customary", "connection=bolted").counts();

        assertThat(Stream.of("B", "D", "T", "X")
                        .map(mark -> member(mark).connection().type().key()))
                .containsExactly("continuous", "bolted", "welded", "threaded");
        assertThat(member("D").assumed()).contains("connection.type");
        assertThat(stored().get("X").summary().verdict()).isEqualTo(Verdict.FAIL);
        goOn(propose("group=Bracing", "set.tension-only=true", "set.pretensioned=true"));
        assertThat(stored().get("X").summary().verdict()).isEqualTo(Verdict.PASS);
    }

    @Test
    void eachMemberTakesWhatAppliesToItAndOneUndoPutsAllBack() throws Exception {
        SAMPLE_MEMBERS.forEach(this::add);
        add("P2", SAMPLE_MEMBERS.get("P1").replace("'count': 2", "'count': 2, 'gap': 8"));

        Document preview = propose(
                "set.group=Truss",
                "set.steel=A572-50",
                "set.rules=2008",
                "set.length=2,5 m",
                "set.spacers=4",
                "set.grade=A490",
                "set.gusset=12.5",
                "set.gusset-end=40");

        assertThat(preview.select("tr:has(th:contains(D1)) .differences").text())
                .contains("Group: – → Truss", "2400 mm → 2500 mm");
        assertThat(stored().get("D1").version()).isEqualTo(1);
        Document applied = goOn(preview);
        assertThat(stored().values()).allSatisfy(member -> {
            assertThat(member.group()).isEqualTo("Truss");
            assertThat(member.rules()).isEqualTo(RuleSet.NBR_2008);
            assertThat(member.summary().steel()).isEqualTo("A572-50");
            assertThat(member.summary().length()).isEqualTo(2500);
        });
        assertThat(Stream.of("B1", "D1", "T1").map(mark -> at(mark, "/spacers").asInt(0)))
                .containsExactly(4, 0, 0);
        assertThat(at("D1", "/connection/bolt/grade").asString()).isEqualTo("A490");
        assertThat(at("P2", "/section/gap").asDouble()).isEqualTo(12.5);

        goOn(applied);
        SAMPLE_MEMBERS.forEach((mark, document) -> assertThat(member(mark)).isEqualTo(parse(document)));
        assertThat(stored().get("D1").group()).isEmpty();
    }

    @Test
    void aNewSectionAndBoltRedoWhatWasAssumedAndOnlyInTheChosenGroup() throws Exception {
        importing("""
                Mark;Group;Section;Length (m);Force (kN);Bolt;Number of bolts
                A;Web;L 2 x 3/16;2;50;1/2";3
                B;Post;L 2 x 3/16;2;50;1/2";3""", "detailing=customary").counts();

        goOn(propose("group=Web", "set.group=-", "set.section=2L 3 x 1/4", "set.bolt=3/4", "detailing=customary"));

        assertThat(stored().get("A").summary().section(Language.ENGLISH)).isEqualTo("2L 3\" x 1/4\"");
        assertThat(stored().get("A").group()).isEmpty();
        // Three diameters of 19.05 mm, rounded up to 5 mm.
        assertThat(at("A", "/connection/grid/pitch").asInt()).isEqualTo(60);
        assertThat(stored().get("B").version()).isEqualTo(1);
        assertThat(propose("set.section=L 2 x 9", "detailing=customary")
                        .select("#rejections li")
                        .eachText())
                .singleElement(InstanceOfAssertFactories.STRING)
                .startsWith("Section, in A, B:");
    }

    @Test
    void aValueThatCannotBeReadOrThatOneMemberCannotTakeChangesNothing() throws Exception {
        SAMPLE_MEMBERS.forEach(this::add);

        Document unread = propose("set.length=1.200", "set.quantity=-", "set.group=Kept");
        assertThat(unread.select("[aria-invalid]").eachAttr("name")).containsExactly("set.quantity", "set.length");
        assertThat(unread.select("[name=set.group]").val()).isEqualTo("Kept");

        // The legs of D1 and D2 are 50.8 mm wide, and that of P1 63.5 mm.
        assertThat(propose("set.edge=45").select("#rejections").text()).contains("D1, D2");
        assertThat(stored().values()).extracting(StoredMember::version).containsOnly(1);
    }
}
