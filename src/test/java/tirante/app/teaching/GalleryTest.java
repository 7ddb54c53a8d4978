package tirante.app.teaching;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.Test;
import org.springframework.mock.web.MockHttpServletResponse;
import tirante.engine.sheet.Check;
import tirante.engine.text.Decimals;
import tirante.engine.text.Language;
import tirante.support.Cases;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

class GalleryTest extends TeachingTest {
    private JsonNode api(String query) throws Exception {
        return JsonMapper.shared().readTree(source("/api/v1/examples?" + query));
    }

    private List<String> found(String query) throws Exception {
        return api(query)
                .get("items")
                .valueStream()
                .map(item -> item.get("id").stringValue())
                .toList();
    }

    private static String[] resistancesOf(String id) {
        Example example = ShippedExamples.in(Language.ENGLISH).find(id).orElseThrow();
        return example.calculation().sheet().checks().stream()
                .filter(Check.Strength.class::isInstance)
                .map(Check.Strength.class::cast)
                .map(check -> Decimals.fixed(check.resistance().value() / 1000, 2, Language.ENGLISH))
                .toArray(String[]::new);
    }

    @Test
    void anExampleIsOfferedToAProjectAfterALogin() throws Exception {
        String copy = page(open("/examples/course-7")).select("#to-project").attr("href");
        assertThat(open(copy).getRedirectedUrl()).startsWith("/login?next=");
        assertThat(page(open(instructor, copy)).text()).contains("PL 100 x 16");
    }

    @Test
    void theApiListsEachCaseOfTheCourseWithItsLiveResult() throws Exception {
        List<JsonNode> items = api("").get("items").valueStream().toList();
        for (Cases.Case source : Cases.course()) {
            JsonNode item = items.stream()
                    .filter(each -> each.get("id").stringValue().equals(source.id()))
                    .findFirst()
                    .orElseThrow();
            String rupture = "checks.net-rupture.resistance";
            assertThat(item.get("member")).isEqualTo(source.member());
            assertThat(item.get("url").stringValue()).isEqualTo("/examples/" + source.id());
            assertThat(Cases.at(item.get("result"), rupture).doubleValue())
                    .isCloseTo(source.expect().get(rupture).doubleValue(), withinPercentage(0.1));
        }
    }

    @Test
    void searchAndFiltersNarrowTheList() throws Exception {
        assertThat(found("q=jacob&topic=staggered-holes&section=angle")).containsExactly("course-8a", "course-8b");
        assertThat(found("q=PFEIL&rules=2008")).containsExactly("channel-bolted", "threaded-rod");
        assertThat(found("q=jacob%20flange%20weld")).containsExactly("course-6");
        assertThat(found("q=jacob&size=2&page=1")).containsExactly("course-2b", "course-3");
        assertThat(page(open("/examples?lang=pt&q=excentrica"))
                        .select(".example-card h2")
                        .eachText())
                .containsExactly("Tala de mesa parafusada");
        assertThat(page(open("/examples?q=" + word)).select(".empty")).hasSize(1);
    }

    @Test
    void aBadFilterIsNamed() throws Exception {
        assertThat(open("/api/v1/examples?topic=nothing").getStatus()).isEqualTo(422);
        assertThat(api("topic=nothing&rules=1986").get("errors").findValuesAsString("field"))
                .containsExactly("topic", "rules");
        assertThat(api("size=501").at("/errors/0/field").stringValue()).isEqualTo("size");
    }

    @Test
    void variantsStandTogether() throws Exception {
        Document gallery = page(open("/examples?q=jacob%20single"));
        assertThat(gallery.select(".example-card")).hasSize(1);
        assertThat(gallery.select(".variants a").eachAttr("href"))
                .containsExactly("/examples/course-5a", "/examples/course-5b", "/examples/course-5c");
        assertThat(page(open("/examples/course-5b"))
                        .select(".variants [aria-current]")
                        .text())
                .isEqualTo("Ø 5/8\"");
    }

    @Test
    void aLongGalleryIsPaged() throws Exception {
        for (int i = 0; i < 37; i++) {
            write(instructor, "Example " + i, ExampleMode.WORKED, Visibility.LISTED);
        }
        assertThat(page(open("/examples?q=" + word)).select(".example-card")).hasSize(36);
        Document last = page(open("/examples?page=9&q=" + word));
        assertThat(last.select(".example-card")).hasSize(1);
        assertThat(last.select("a[rel=prev]").attr("href")).isEqualTo("?q=" + word + "&page=1");
        examples.of(instructor.person()).forEach(own -> examples.delete(instructor.person(), own.id()));
    }

    @Test
    void everyShippedExampleOpensBothWaysWithoutASession() throws Exception {
        for (Listing listing : ShippedExamples.in(Language.ENGLISH).listings()) {
            MockHttpServletResponse worked = open(Example.address(listing.id()));
            assertThat(page(worked).select(".statement svg, .verdict, #to-what-if"))
                    .hasSizeGreaterThan(2);
            MockHttpServletResponse exercise = open(Example.address(listing.id()) + "/exercise?resistance=1");
            assertThat(page(exercise).select("[data-outcome=wrong]")).hasSize(1);
            assertThat(page(exercise).select(".verdict, .printed, #to-calculator"))
                    .isEmpty();
            assertThat(page(exercise).text()).as(listing.id()).doesNotContain(resistancesOf(listing.id()));
            assertThat(worked.getHeaders("Set-Cookie")).isEmpty();
            assertThat(exercise.getHeaders("Set-Cookie")).isEmpty();
        }
    }

    @Test
    void theHangerShowsItsSourceItsAssumptionAndItsFourthBolt() throws Exception {
        Document hanger = page(open("/examples/course-hanger"));
        assertThat(hanger.select(".credit").text()).contains("Luciano Barbosa dos Santos");
        assertThat(hanger.select(".printed .differs").last().text()).contains("312.94 kN", "311.39 kN", "Rounding");
        assertThat(hanger.select(".assumed-data").text()).contains("A325");
        assertThat(hanger.text()).contains("Timber floor", "assumed value");
        assertThat(page(open(hanger.select("#closing-answer").attr("href"))).text())
                .contains("311.39", "334.64");
        assertThat(page(open(hanger.select("#to-calculator").attr("href"))).text())
                .contains("311.39");
    }
}
