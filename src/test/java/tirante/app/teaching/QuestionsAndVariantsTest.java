package tirante.app.teaching;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Set;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.mock.web.MockHttpServletResponse;
import tirante.app.teaching.exercise.CommonMistake;
import tirante.app.teaching.exercise.Exercise;
import tirante.app.teaching.exercise.Prompt;
import tirante.engine.formula.Units;
import tirante.engine.nbr8800.Nbr8800;
import tirante.engine.text.Language;
import tirante.engine.text.Message;
import tirante.support.TestMembers;

class QuestionsAndVariantsTest extends TeachingTest {
    private static String outcomeOf(Document page, String question) {
        return page.expectFirst(".answer:has([name=" + question + "])").attr("data-outcome");
    }

    private OwnExample reread(OwnExample own) {
        return examples.require(instructor.person(), own.id());
    }

    /** The hanger takes 216.45 kN of the 294.89 kN that its bolts resist, and lacks the data for block shear. */
    @Test
    void theVerdictAndTheGoverningCheckAreAsked() throws Exception {
        Document right = page(open("/examples/course-hanger/exercise?verdict=pass&governing=bolt-shear"));
        Document wrong = page(open("/examples/course-hanger/exercise?verdict=fail&governing=net-rupture"));

        assertThat(right.select("#answer-verdict-label").text()).contains("that these data allow");
        assertThat(right.select("[data-outcome=right]")).hasSize(2);
        assertThat(wrong.select("[data-outcome=wrong]")).hasSize(2);
        assertThat(outcomeOf(page(open("/examples/course-hanger/exercise?verdict=maybe")), "verdict"))
                .isEqualTo("unreadable");
        assertThat(page(open("/examples/course-3/exercise")).select("[name=verdict]"))
                .as("no force acts")
                .isEmpty();
    }

    /** 3300/10.2 = 324 is past the limit of 300, while 20 kN is far from any resistance. */
    @Test
    void aMemberThatIsStrongButTooSlenderDoesNotPass() {
        Exercise exercise = new Exercise(
                Nbr8800.check(
                        TestMembers.json(
                                "{'section':{'catalog':'L 2 x 3/16'},'steel':'A36','length':3300,'demand':{'force':20},'connection':{'type':'butt'}}")),
                Units.MM);
        Prompt verdict = exercise.asked(Set.of("verdict")).get(0);

        assertThat(exercise.judge(verdict, "fail").outcome()).isEqualTo(Exercise.Outcome.RIGHT);
        assertThat(exercise.judge(verdict, "pass").mistake()).isEqualTo(CommonMistake.ONLY_STRENGTH);
    }

    @Test
    void onlyTheQuestionsAskedAreShownScoredAndHandedOut() throws Exception {
        OwnExample own = write(instructor, "Chosen", ExampleMode.EXERCISE, null);
        String seen = own.draft().setup().version();
        assertThat(submit(own.editor() + "/questions", "seen", seen, "ask", "nothing")
                        .getStatus())
                .isEqualTo(422);
        submit(own.editor() + "/questions", "seen", seen, "ask", "An", "ask", "verdict", "vary", "steel");
        assertThat(submit(own.editor() + "/questions", "seen", seen, "ask", "Ct")
                        .getStatus())
                .isEqualTo(409);
        examples.saveBody(
                instructor.person(), own.id(), own.draft().bodyVersion(), hanger("Retitled", ExampleMode.EXERCISE));
        examples.publish(instructor.person(), own.id(), reread(own).draft().version(), Visibility.LINK_ONLY);

        Document page = page(open(own.address() + "?An=12.86&verdict=pass&Ct=5"));
        assertThat(page.select(".answer")).hasSize(2);
        assertThat(page.select("#score").text())
                .isEqualTo(Message.of("exercise.all-right").in(Language.ENGLISH));
        assertThat(page(open(collect(instructor, true, own.id()).address() + "/handout"))
                        .select(".blank"))
                .hasSize(2);
        assertThat(page(open(instructor, own.editor() + "/questions"))
                        .select(".entries p")
                        .eachText())
                .hasSize(4)
                .allMatch(change -> change.startsWith("Steel") && !change.contains("·"));
    }

    @Test
    void theDefaultsGiveACollectionThatShowsALinkOnlyExample() throws Exception {
        OwnExample own = write(instructor, "By link", ExampleMode.WORKED, Visibility.LINK_ONLY);
        String ticked = page(open(instructor, "/teach/collections/new"))
                .select("[name=sharesLinkOnly][checked]")
                .val();
        submit("/teach/collections/new", "title", "Week 1", "add", own.id(), "sharesLinkOnly", ticked);

        assertThat(source(collections.of(instructor.person()).get(0).address())).contains("By link");
    }

    /** These record what instructors have handed out. If one changes, students' problems have changed under them. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            course-hanger     | 1 | 3,9 m; 7 kN/m; 12 kN/m; 31 kN/m; 41 kN; 2.1/2" x 5/16"; A572 Gr. 55; 55 mm
            course-3          | 1 | 2" x 3/16"; A572 Gr. 42; 65 mm
            w-column-braced   | 1 | 5 m; 1010 kN; AR 350
            reversed-diagonal | 1 | 3" x 5/16"; A572 Gr. 55; 2,3 m; 19 kN; 42 kN; 73 kN; 65 mm
            """)
    void aNumberAlwaysGivesTheSameVariant(String id, int number, String quotes) throws Exception {
        assertThat(page(open("/examples/" + id + "/exercise?lang=pt&variant=" + number))
                        .select(".prose-text")
                        .text())
                .contains(quotes.split("; ", -1));
    }

    /** Variant 1 is an L 2" x 3/16" of 4.58 cm² in a steel of 29 kN/cm²: 4.58 × 29/1.1 = 120.7 kN. */
    @Test
    void aVariantIsJudgedByItsOwnNumbers() throws Exception {
        Document page = page(open("/examples/course-3/exercise?variant=1&gross-yield=120.7"));

        assertThat(outcomeOf(page, "gross-yield")).isEqualTo("right");
        assertThat(page.select("form [name=variant]").val()).isEqualTo("1");
        assertThat(outcomeOf(page(open("/examples/course-3/exercise?gross-yield=120.7")), "gross-yield"))
                .isEqualTo("wrong");
    }

    @Test
    void aVariantsSolutionOpensOnlyWhereItsAuthorAllowsIt() throws Exception {
        for (ExampleMode mode : ExampleMode.values()) {
            OwnExample own = write(instructor, "Varied", mode, Visibility.LINK_ONLY);
            for (String path : List.of("", "/exercise")) {
                Document page = page(open(own.address() + path + "?variant=7&steps=99"));

                assertThat(page.select(".checks, a[href*=section.]").isEmpty())
                        .as("%s", mode)
                        .isEqualTo(mode != ExampleMode.GUIDED);
                assertThat(page.text()).doesNotContain("Secret of");
            }
            assertThat(page(open(instructor, own.editor() + "/preview?variant=7"))
                            .select(".checks"))
                    .isNotEmpty();
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"N", "-1", "1.5", "1234567890123456"})
    void aBadNumberIsNamed(String number) throws Exception {
        MockHttpServletResponse response = open("/examples/course-3/exercise?variant=" + number);

        assertThat(response.getStatus()).isEqualTo(422);
    }
}
