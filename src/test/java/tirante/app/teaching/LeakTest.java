package tirante.app.teaching;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.Test;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.jdbc.core.simple.JdbcClient;
import tirante.support.Someone;

/** Drafts, link-only examples and hidden answers appear in no listing or reply where they do not belong. */
class LeakTest extends TeachingTest {
    /** The hanger's Nt,Sd, An, Ct, resistances and utilisation, in either unit and with either decimal mark. */
    private static final String RESULTS =
            "216[.,][45]|12[.,]86|1286|0[.,]817|348[.,]6|311[.,][34]|294[.,][89]|0[.,]734|49[.,]1[45]|168[.,]3";

    @Autowired
    JdbcClient sql;

    private List<String> listings() {
        return List.of(
                "/examples?q=" + word,
                "/examples?topic=bolts&section=angle&rules=course&q=" + word,
                "/api/v1/examples?q=" + word);
    }

    private static List<String> viewsOf(ExampleCollection collection) {
        String handout = collection.address() + "/handout";
        return List.of(collection.address(), handout, handout + "?solutions=true");
    }

    static void assertNoResult(String address, String source) {
        Document page = Jsoup.parse(source);
        assertThat(page.select(".verdict, .checks, .status, svg .path, svg .block, a[href*=section.]"))
                .as(address)
                .isEmpty();
        // Coordinates of drawings are numbers too, and could spell an answer by chance.
        page.select("svg, svg *").forEach(shape -> shape.clearAttributes());
        assertThat(page.outerHtml())
                .as(address)
                .doesNotContainPattern(RESULTS)
                .doesNotContain("Secret of", "\"result\":", "\"verdict\":");
    }

    @Test
    void theSearchForResultsFindsThemWhereTheyBelong() throws Exception {
        OwnExample worked = write(instructor, "Worked", ExampleMode.WORKED, Visibility.LISTED);
        assertThat(source(worked.address())).containsPattern(RESULTS).contains("Secret of", "/?rules=");
        assertThat(source("/api/v1/examples?q=" + word)).containsPattern(RESULTS);
        assertNoResult("handout", source(collect(instructor, false, worked.id()).address() + "/handout"));
    }

    @Test
    void anExerciseHidesItsResultsEverywhere() throws Exception {
        OwnExample own = write(instructor, "Closed", ExampleMode.EXERCISE, Visibility.LISTED);
        List<String> addresses = new ArrayList<>(listings());
        addresses.addAll(viewsOf(collect(instructor, true, own.id())));
        for (String query :
                List.of("", "?steps=99", "/exercise?steps=7&units=mm&lang=pt", "?An=13.12&Ct=1&resistance=9")) {
            addresses.add(own.address() + query);
        }
        for (String address : addresses) {
            assertThat(source(address)).as(address).contains("Closed");
            assertNoResult(address, source(address));
        }
        for (String sought : List.of("secret", "216", "incomplete")) {
            assertThat(source("/api/v1/examples?q=" + word + "%20" + sought)).doesNotContain("Closed");
        }
    }

    @Test
    void aSolutionOpensOnlyAsFarAsItIsAskedFor() throws Exception {
        String address = write(instructor, "Guided", ExampleMode.GUIDED, Visibility.LISTED)
                .address();
        assertNoResult(address, source(address));
        assertNoResult("API", source("/api/v1/examples?q=" + word));
        assertThat(source(address + "?steps=2"))
                .contains("216.45", "Secret of the data")
                .doesNotContain("348.64", "Secret of the net area", "to-calculator");
        assertThat(source(address + "?steps=7")).contains("311.39", "Secret of the net area", "to-calculator");
    }

    @Test
    void theAnswerKeyOpensOnlyItsAuthorsOwnExercises() throws Exception {
        OwnExample own = write(instructor, "Closed", ExampleMode.EXERCISE, Visibility.LISTED);
        assertThat(open(instructor, collect(instructor, false, own.id()).editor() + "/handout")
                        .getContentAsString())
                .contains("311.39", "Secret of the net area");
        Someone other = people.instructor("Instructor B");
        assertNoResult(
                "another's key",
                open(other, collect(other, true, own.id()).editor() + "/handout")
                        .getContentAsString());
    }

    @Test
    void draftsAndLinkOnlyExamplesAreInNoListingAndNoOtherCollection() throws Exception {
        OwnExample draft = write(instructor, "Hidden draft", ExampleMode.WORKED, null);
        OwnExample linked = write(instructor, "Hidden link", ExampleMode.WORKED, Visibility.LINK_ONLY);
        OwnExample withdrawn = write(instructor, "Hidden later", ExampleMode.WORKED, Visibility.LISTED);
        String[] ids = {"course-1", draft.id(), linked.id(), withdrawn.id()};
        Someone other = people.instructor("Instructor B");
        ExampleCollection others = collect(other, true, ids);
        ExampleCollection unshared = collect(instructor, false, ids);
        assertThat(source(others.address())).contains("Hidden later");
        examples.setVisibility(instructor.person(), withdrawn.id(), Visibility.LINK_ONLY);

        List<String> addresses = new ArrayList<>(listings());
        addresses.addAll(List.of("/examples", "/api/v1/examples", "/examples/course-1?in=" + others.id()));
        addresses.addAll(viewsOf(others));
        addresses.addAll(viewsOf(unshared));
        for (String address : addresses) {
            assertThat(open(address).getStatus()).as(address).isEqualTo(200);
            assertThat(source(address)).as(address).doesNotContain("Hidden ", draft.id(), linked.id(), withdrawn.id());
        }
        assertThat(open(other, others.editor()).getContentAsString()).doesNotContain("Hidden ");
        assertThat(open(other, others.editor() + "/handout").getContentAsString())
                .doesNotContain("Hidden ");
        assertThat(open(draft.address()).getStatus()).isEqualTo(404);
        assertThat(open(draft.address() + "/exercise").getStatus()).isEqualTo(404);
        assertThat(open(linked.address()).getHeader("X-Robots-Tag")).isEqualTo("noindex");

        for (String address : viewsOf(collect(instructor, true, ids))) {
            assertThat(source(address)).as(address).contains("Hidden link").doesNotContain("Hidden draft", draft.id());
        }
    }

    @Test
    void losingTheRoleLeavesOnlyTheLinksAndBeingDisabledLeavesNothing() throws Exception {
        OwnExample own = write(instructor, "Listed", ExampleMode.WORKED, Visibility.LISTED);
        ExampleCollection collection = collect(instructor, false, own.id());

        sql.sql("update person set instructor = false where id = ?")
                .param(instructor.id())
                .update();
        for (String address : listings()) {
            assertThat(source(address)).as(address).doesNotContain(own.id());
        }
        assertThat(open(own.address()).getStatus()).isEqualTo(200);
        assertThat(source(collection.address())).contains(own.id());
        assertThat(open(instructor, own.editor()).getStatus()).isEqualTo(403);

        sql.sql("update person set disabled = true where id = ?")
                .param(instructor.id())
                .update();
        assertThat(open(own.address()).getStatus()).isEqualTo(404);
        assertThat(open(collection.address()).getStatus()).isEqualTo(404);
    }

    @Test
    void whatAnInstructorTypesStaysText() throws Exception {
        OwnExample own = write(instructor, "<script>x</script>\"", ExampleMode.WORKED, Visibility.LISTED);
        List<String> addresses = new ArrayList<>(viewsOf(collect(instructor, false, own.id())));
        addresses.addAll(
                List.of(own.address(), "/examples?q=" + word, "/teach", own.editor(), own.editor() + "/notes"));
        for (String address : addresses) {
            assertThat(open(instructor, address).getContentAsString())
                    .as(address)
                    .contains("&lt;script&gt;x")
                    .doesNotContain("<script>x");
        }
    }
}
