package tirante.app.teaching;

import static org.springframework.test.web.servlet.request.MockMvcRequestBuilders.get;
import static org.springframework.test.web.servlet.request.MockMvcRequestBuilders.post;

import java.net.URI;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.BeforeEach;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.mock.web.MockHttpServletResponse;
import org.springframework.test.web.servlet.request.MockHttpServletRequestBuilder;
import tirante.engine.formula.Units;
import tirante.support.AppTest;
import tirante.support.Cases;
import tirante.support.Someone;

/** A test with an instructor. The gallery is shared with other tests, so titles carry a word of this test's own. */
abstract class TeachingTest extends AppTest {
    @Autowired
    OwnExamples examples;

    @Autowired
    ExampleCollections collections;

    Someone instructor;
    String word;

    @BeforeEach
    void appointAnInstructor() {
        instructor = people.instructor("Instructor A");
        word = "w" + UUID.randomUUID().toString().substring(0, 8);
    }

    static ExampleContent hanger(String title, ExampleMode mode) {
        return new ExampleContent(
                title,
                "Statement of " + title,
                mode,
                Units.CM,
                Cases.byId("course-hanger").member(),
                Map.of("net-area", "Secret of the net area", "fy", "Secret of the data"));
    }

    /** Left as a draft when {@code visibility} is null. */
    OwnExample write(Someone author, String title, ExampleMode mode, Visibility visibility) {
        OwnExample own = examples.create(author.person(), hanger(title + " " + word, mode));
        if (visibility != null) {
            examples.publish(author.person(), own.id(), own.draft().version(), visibility);
        }
        return examples.require(author.person(), own.id());
    }

    ExampleCollection collect(Someone author, boolean sharesLinkOnly, String... ids) {
        return collections.create(author.person(), new Syllabus("Week 1", "", List.of(ids), sharesLinkOnly));
    }

    MockHttpServletResponse open(String address) throws Exception {
        return send(get(URI.create(address)));
    }

    MockHttpServletResponse open(Someone someone, String address) throws Exception {
        return send(get(URI.create(address)).with(someone.login()));
    }

    /** The fields are names and values in turn. */
    MockHttpServletResponse submit(String address, String... fields) throws Exception {
        MockHttpServletRequestBuilder request = post(URI.create(address)).with(instructor.login());
        for (int i = 0; i < fields.length; i += 2) {
            request.param(fields[i], fields[i + 1]);
        }
        return send(request);
    }

    String source(String address) throws Exception {
        return open(address).getContentAsString();
    }

    static Document page(MockHttpServletResponse response) throws Exception {
        return Jsoup.parse(response.getContentAsString());
    }

    MockHttpServletResponse send(MockHttpServletRequestBuilder request) throws Exception {
        return mvc.perform(request.header("Accept-Language", "en")).andReturn().getResponse();
    }
}
