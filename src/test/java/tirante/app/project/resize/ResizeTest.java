package tirante.app.project.resize;

import static org.assertj.core.api.Assertions.assertThat;
import static org.springframework.test.web.servlet.request.MockMvcRequestBuilders.get;
import static org.springframework.test.web.servlet.request.MockMvcRequestBuilders.post;

import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.springframework.test.web.servlet.request.MockHttpServletRequestBuilder;
import tirante.app.project.member.StoredMember;
import tirante.engine.sheet.Verdict;
import tools.jackson.databind.JsonNode;

class ResizeTest extends RodProjectTest {
    private MockHttpServletRequestBuilder resizeAll() {
        return post(project.address() + "/resize/start").param("all", "true");
    }

    private void apply(Document preview) throws Exception {
        page(post(preview.select("form[action$=/apply]").attr("action")));
    }

    private MockHttpServletRequestBuilder stock(String sections) throws Exception {
        String address = "/teams/" + owner.team() + "/stock";
        return post(address)
                .param("sections", sections)
                .param("version", page(get(address)).select("[name=version]").val());
    }

    @Test
    void withFewSectionsTheMostNumerousMembersKeepTheirLightest() throws Exception {
        rod("T1", 1, "1", 27);
        rod("T2", 100, "1", 43);
        rod("T3", 1, "1", 60);
        rod("T4", 1, "2", 110);
        apply(page(resizeAll().param("mostSections", "2")));
        assertThat(sections()).containsExactly("BR 5/8\"", "BR 5/8\"", "BR 1\"", "BR 1\"");
    }

    @Test
    void tooFewSectionsOrABadNumberChangeNothing() throws Exception {
        rod("T1", 1, "1", 27);
        add("P1", 100);
        assertThat(page(resizeAll().param("mostSections", "1")).text()).contains("each family needs at least one");
        Document form = page(resizeAll().param("mostSections", "two").param("limits.utilisation", "0,9"));
        assertThat(form.select(".error").text()).contains("whole number");
        assertThat(form.select("[name=limits.utilisation]").val()).isEqualTo("0,9");
    }

    @Test
    void onlyTheSelectedMembersChangeAndTheirBoltSizeStays() throws Exception {
        String angle =
                "'section':{'catalog':'2L 4 x 1/2'},'length':3300,'demand':{'force':216.45},'connection':{'type':'bolted','through':'leg','bolt':{'grade':'A325','size':'M16'},'grid':{'perLine':3,'pitch':50}}";
        StoredMember chosen = member("D1", 1, angle);
        StoredMember other = member("D2", 1, angle);
        apply(page(post(project.address() + "/resize/start")
                .param("member", chosen.id().toString())
                .param("keepBoltSize", "on")));
        assertThat(current(chosen).summary().verdict()).isEqualTo(Verdict.PASS);
        assertThat(current(chosen).summary().mass()).isLessThan(chosen.summary().mass() / 3);
        assertThat(current(chosen).json().at("/connection/bolt/size").asString())
                .isEqualTo("M16");
        assertThat(current(other).version()).isEqualTo(1);
    }

    @Test
    void aPassingMemberChangesToMeetALimit() throws Exception {
        // No lighter pair takes the force, and its line of bolts is 180 mm long.
        StoredMember lightest = member(
                "D1",
                1,
                "'section':{'catalog':'2L 50 x 5'},'length':3300,'spacers':1,'demand':{'force':216.45},'connection':{'type':'bolted','through':'leg',"
                        + "'bolt':{'grade':'A325','size':'1/2'},'grid':{'perLine':4,'pitch':60,'end':25,'edge':25}}");
        assertThat(page(resizeAll()).select("form[action$=/apply]")).isEmpty();
        assertThat(page(resizeAll().param("limits.boltSizes", "5/8")).select("form[action$=/apply]"))
                .hasSize(1);
        apply(page(resizeAll().param("limits.jointLength", "120")));
        JsonNode grid = current(lightest).json().at("/connection/grid");
        assertThat((grid.get("perLine").asInt() - 1) * grid.get("pitch").asInt())
                .isLessThanOrEqualTo(120);
    }

    @Test
    void aBarThatLacksOneBoltKeepsItsSection() throws Exception {
        // Three A307 bolts take 118 kN. The second bar is also compressed.
        String bar =
                "'section':{'catalog':'L 3 x 3/8'},'length':2000,'demand':{'force':130},'connection':{'type':'bolted','through':'leg',"
                        + "'bolt':{'grade':'A307','size':'3/4'},'grid':{'perLine':3,'pitch':60,'end':40,'edge':32}}";
        StoredMember tie = member("D1", 1, bar);
        StoredMember reversed = member("D2", 1, bar.replace("'force':130", "'force':130,'leastForce':-10"));

        Document preview = page(resizeAll());
        assertThat(preview.select("tbody li").eachText()).hasSize(2).allMatch(change -> change.matches(".*3.*4.*"));
        apply(preview);

        assertThat(sections()).containsOnly("L 3\" x 3/8\"");
        assertThat(Stream.of(tie, reversed))
                .allMatch(each ->
                        current(each).json().at("/connection/grid/perLine").asInt() == 4);
        assertThat(current(tie).summary().verdict()).isEqualTo(Verdict.PASS);
    }

    @Test
    void aStrutGetsSpacersFirstThenAGussetForItsFreeLengthThenASection() throws Exception {
        String pair =
                "'length':2000,'section':{'catalog':'2L 3 x 1/4'},'demand':{'force':-%d},'connection':{'type':'bolted','through':'leg',"
                        + "'bolt':{'grade':'A325','size':'5/8'},'grid':{'perLine':3,'pitch':50,'end':35,'edge':32},"
                        + "'gusset':{'t':8,'end':35,'width':120,'freeLength':%d}}";
        StoredMember loose = member("S1", 1, pair.formatted(100, 100));
        StoredMember thin = member("S2", 1, pair.formatted(200, 400));
        // The pair yields at 1858 × 250 / 1.10 = 422 kN.
        StoredMember weak = member("S3", 1, pair.formatted(500, 400));
        member("S4", 1, "'length':2000,'section':{'catalog':'L 3 x 1/4'},'demand':{'force':-10}");

        Document leftOut = page(resizeAll());
        assertThat(leftOut.text()).contains("S4", "Give the kind of connection");
        Document preview =
                page(get(leftOut.select("a:contains(Preview the others)").attr("href")));
        assertThat(preview.select("tbody li").text()).containsIgnoringCase("spacers");
        apply(preview);

        assertThat(Stream.of(loose, thin, weak))
                .allMatch(each -> current(each).summary().verdict() == Verdict.PASS);
        assertThat(current(loose).json().get("connection"))
                .isEqualTo(loose.json().get("connection"));
        assertThat(current(loose).json().get("spacers").asInt()).isEqualTo(2);
        assertThat(current(thin).summary().mass()).isEqualTo(thin.summary().mass());
        assertThat(current(weak).summary().mass()).isGreaterThan(weak.summary().mass());
        assertThat(Stream.of(thin, weak))
                .allMatch(each ->
                        current(each).json().at("/connection/gusset/freeLength").asInt() == 400);
    }

    @Test
    void strutsShareOneSectionThatServesBothTheLongAndTheLoaded() throws Exception {
        String chord =
                "'section':{'catalog':'2L 2 x 1/8'},'connection':{'type':'continuous'},'length':%d,'demand':{'force':-%d}";
        List<StoredMember> chords =
                List.of(member("C1", 1, chord.formatted(5000, 20)), member("C2", 1, chord.formatted(1000, 400)));

        apply(page(resizeAll().param("mostSections", "1")));

        assertThat(Set.copyOf(sections())).hasSize(1);
        assertThat(chords).allMatch(each -> current(each).summary().verdict() == Verdict.PASS);
    }

    @Test
    void aGussetThatIsTooThinForAnySectionIsReplacedWithItsGap() throws Exception {
        // Even twelve 1/2" bolts bear only 12 × 2.4 × 12.7 × 3 × 400 / 1.35 = 325 kN on a 3 mm plate.
        StoredMember bar = member(
                "D1",
                1,
                "'section':{'catalog':'2L 2 x 1/4','gap':3},'length':3000,'demand':{'force':400},'connection':{'type':'bolted',"
                        + "'through':'leg','bolt':{'grade':'A325','size':'1/2'},'grid':{'perLine':3,'pitch':40,'end':30,'edge':22},'gusset':{'t':3,'end':30,'width':90}}");

        apply(page(resizeAll().param("limits.jointLength", "300")));

        assertThat(current(bar).summary().verdict()).isEqualTo(Verdict.PASS);
        assertThat(current(bar).json().at("/section/gap").asDouble())
                .isGreaterThan(6)
                .isEqualTo(current(bar).json().at("/connection/gusset/t").asDouble());
    }

    @ParameterizedTest
    @CsvSource({"L 4 x 1/2, L 100 x 9, true", "L 100 x 9, L 4 x 1/2, false"})
    void anglesKeepToTheSeriesOfMostOfTheProject(String most, String odd, boolean inch) throws Exception {
        String bar = "'},'length':2000,'demand':{'force':108},'connection':{'type':'butt'}";
        member("D1", 1, "'section':{'catalog':'" + most + bar);
        member("D2", 1, "'section':{'catalog':'" + most + bar);
        member("D3", 1, "'section':{'catalog':'" + odd + bar);

        apply(page(resizeAll().param("limits.stock", "all")));

        // It takes 475 mm².
        assertThat(sections()).containsOnly(inch ? "L 1.3/4\" x 1/4\"" : "L 50 x 5");
    }

    @Test
    void theTeamsStockLimitsAResizeAndASearch() throws Exception {
        rod("T1", 1, "1/2", 27);
        assertThat(page(resizeAll().param("stockOnly", "on")).select(".error").text())
                .contains("no sections in stock");
        assertThat(page(stock("Ø 3/4\r\nBR 1; br 3/4\"\n\n2L 50x5"))
                        .select("textarea")
                        .val())
                .isEqualTo("L 50 x 5\nBR 3/4\"\nBR 1\"");
        apply(page(resizeAll().param("stockOnly", "on")));
        assertThat(sections()).containsExactly("BR 3/4\"");
        String search =
                "/design?find=1&section.shape=round-bar&steel=A36&pretensioned=true&demand.force=20&connection.type=threaded&stock="
                        + owner.team();
        assertThat(page(get(search)).select(".proposal")).hasSize(2);
    }

    @Test
    void aListWithAnUnknownNameOrFromAStaleFormIsNotSaved() throws Exception {
        MockHttpServletRequestBuilder stale = stock("BR 2");
        page(stock("BR 1"));
        Document unknown = page(stock("BR 1\nL 51 x 5"));
        assertThat(unknown.select(".error").text()).contains("L 51 x 5", "L 50 x 5");
        assertThat(unknown.select("textarea").val()).isEqualTo("BR 1\nL 51 x 5");
        assertThat(browse(stale).getStatus()).isEqualTo(409);
        assertThat(page(get("/teams/" + owner.team() + "/stock"))
                        .select("textarea")
                        .val())
                .isEqualTo("BR 1\"");
    }
}
